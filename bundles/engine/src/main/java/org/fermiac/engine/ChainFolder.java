package org.fermiac.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Finding;
import org.fermiac.core.Names;
import org.fermiac.engine.store.CheckpointFile;
import org.fermiac.engine.store.ChunkScan;
import org.fermiac.engine.store.ChunkStore;
import org.fermiac.engine.store.Disk;

/** One chain's files in a run folder: its warm-up, its draws and its latest checkpoint. */
record ChainFolder(
    Path path, ChunkScan warmup, ChunkScan draws, Optional<CheckpointFile> checkpoint) {
  static final String WARMUP = "warmup.bin";
  static final String DRAWS = "draws.bin";
  static final String CHECKPOINT = "checkpoint.bin";

  static ChainFolder read(Path runFolder, int chain, int width) {
    Path path = runFolder.resolve("chain-" + (chain + 1));
    // First, so that a writer at work cannot get the checkpoint ahead of the draws that are seen.
    Optional<CheckpointFile> checkpoint = CheckpointFile.read(path.resolve(CHECKPOINT));
    try {
      return new ChainFolder(
          path,
          ChunkScan.of(path.resolve(WARMUP), width),
          ChunkScan.of(path.resolve(DRAWS), width),
          checkpoint);
    } catch (IOException e) {
      throw Disk.failure("read", path, e);
    }
  }

  /**
   * The checkpoint, if every draw made before it is intact. Otherwise the chain must be replayed.
   */
  Optional<CheckpointFile> resumable() {
    return checkpoint.filter(
        saved ->
            saved.notes().whole("warmupBytes") <= warmup.soundBytes()
                && saved.notes().whole("drawBytes") <= draws.soundBytes());
  }

  ChunkStore continueWarmup() {
    return ChunkStore.continuing(path.resolve(WARMUP), warmup.table(), bytes("warmupBytes"));
  }

  ChunkStore continueDraws() {
    return ChunkStore.continuing(path.resolve(DRAWS), draws.table(), bytes("drawBytes"));
  }

  private long bytes(String key) {
    return resumable().map(saved -> saved.notes().whole(key)).orElse(0L);
  }

  /**
   * What the chain had reported by its last checkpoint, with its conclusions if it had drawn any.
   */
  ChainNotes notes() {
    return checkpoint
        .map(CheckpointFile::notes)
        .map(
            json ->
                ChainNotes.fromJson(json.object(json.has("concluded") ? "concluded" : "running")))
        .orElseGet(ChainNotes::new);
  }

  /** Names whatever is damaged or missing. */
  List<Finding> damage(boolean runIsComplete) {
    List<Finding> findings = new ArrayList<>();
    describe(DRAWS, draws, "drawRows", findings);
    describe(WARMUP, warmup, "warmupRows", findings);
    if (checkpoint.isEmpty() && (runIsComplete || Files.exists(path.resolve(CHECKPOINT)))) {
      findings.add(
          damaged(
              CHECKPOINT,
              "it is damaged or missing, so this chain's cost, evidence and findings are left out."));
    }
    return findings;
  }

  private void describe(String file, ChunkScan scan, String rowsKey, List<Finding> findings) {
    long written = checkpoint.map(saved -> saved.notes().whole(rowsKey)).orElse(0L);
    if (!scan.damage().isEmpty()) {
      findings.add(
          damaged(
              file,
              Names.list(scan.damage())
                  + (scan.damage().size() == 1 ? " is" : " are")
                  + " damaged and left out; the rest was read."));
    } else if (scan.table().rows() < written) {
      findings.add(
          damaged(
              file,
              "the last chunk is damaged or cut off, so rows "
                  + (scan.table().rows() + 1)
                  + " to "
                  + written
                  + " are left out; the rest was read."));
    }
  }

  private Finding damaged(String file, String problem) {
    return Finding.warning(
            path.getFileName()
                + "/"
                + file
                + ": "
                + problem
                + " `fermiac resume` makes the chain again from its seed.")
        .from(RunRecord.HOST);
  }
}
