package org.fermiac.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** The commands by name, in the order that the help lists them. */
final class Commands {
  private Commands() {}

  static Map<String, Class<? extends Subcommand>> all() {
    Map<String, Class<? extends Subcommand>> all = new LinkedHashMap<>();
    all.put("list", ListCommand.class);
    all.put("run", RunCommand.class);
    all.put("compare", CompareCommand.class);
    all.put("summary", SummaryCommand.class);
    all.put("density", DensityCommand.class);
    all.put("check", CheckCommand.class);
    all.put("study", StudyCommand.class);
    all.put("study-worker", StudyWorkerCommand.class);
    all.put("resume", ResumeCommand.class);
    all.put("export", ExportCommand.class);
    all.put("report", ReportCommand.class);
    all.put("new-sampler", NewSamplerCommand.class);
    all.put("plugins", PluginsCommand.class);
    all.put("completion", CompletionCommand.class);
    return all;
  }
}
