package org.fermiac.engine.osgi;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps drop-ins from disturbing each other or the product through the packages that they export.
 * The resolver calls it while holding its own locks, so it takes none.
 */
final class Isolation implements ResolverHookFactory, ResolverHook {
  private final Set<Bundle> inUse = ConcurrentHashMap.newKeySet();

  void admit(Bundle bundle) {
    inUse.add(bundle);
  }

  void exclude(Bundle bundle) {
    inUse.remove(bundle);
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    Bundle requirer = requirement.getRevision().getBundle();
    candidates.removeIf(candidate -> !mayServe(candidate, requirer));
    // A drop-in that brings its own copy of a library gets that copy, whatever others bring.
    if (Locations.fileName(requirer).isPresent()
        && candidates.stream().anyMatch(candidate -> providerOf(candidate).equals(requirer))) {
      candidates.removeIf(candidate -> !providerOf(candidate).equals(requirer));
    }
  }

  private boolean mayServe(BundleCapability candidate, Bundle requirer) {
    Bundle provider = providerOf(candidate);
    if (Locations.fileName(provider).isEmpty()) {
      return true;
    }
    if (candidate.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE) instanceof String name
        && Rejection.isApi(name)) {
      return false;
    }
    return provider.equals(requirer)
        || (inUse.contains(provider)
            && Locations.fileName(requirer).isPresent()
            && !Locations.fileName(requirer).equals(Locations.fileName(provider)));
  }

  private static Bundle providerOf(BundleCapability capability) {
    return capability.getRevision().getBundle();
  }

  @Override
  public ResolverHook begin(Collection<BundleRevision> triggers) {
    return this;
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.clear();
  }

  @Override
  public void end() {}
}
