package org.fermiac.engine.osgi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.fermiac.core.Plugin;
import org.fermiac.engine.Registered;
import org.fermiac.engine.Registry;
import org.fermiac.engine.host.PluginManager.Clash;
import org.fermiac.engine.host.PluginManager.Service;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The plug-ins that are in use: each id once, and none that the user has disabled. */
final class OsgiRegistry implements Registry {
  private final BundleContext context;
  private final Choices choices;
  private final Listeners listeners;
  private final Supplier<List<Offer>> dropins;

  OsgiRegistry(
      BundleContext context, Choices choices, Supplier<List<Offer>> dropins, Listeners listeners) {
    this.listeners = listeners;
    this.context = context;
    this.choices = choices;
    this.dropins = dropins;
  }

  @Override
  public <T> List<Registered<T>> services(Class<T> type) {
    List<Registered<T>> services = new ArrayList<>();
    if (Plugin.class.isAssignableFrom(type)) {
      for (List<Offer> rivals : byId(type.getName())) {
        Offer offer = choose(rivals);
        services.add(registered(type.cast(offer.plugin()), offer.bundle()));
      }
      return services;
    }
    for (ServiceReference<?> reference : references(type.getName())) {
      Bundle bundle = reference.getBundle();
      Object service = context.getService(reference);
      if (bundle != null && type.isInstance(service)) {
        services.add(registered(type.cast(service), bundle));
      }
    }
    return services;
  }

  /** A drop-in's author may change its code and keep its version, so its checksum is added. */
  private static <T> Registered<T> registered(T service, Bundle bundle) {
    String checksum = bundle.getHeaders("").get(Archive.CHECKSUM);
    return new Registered<>(
        service,
        bundle.getSymbolicName(),
        bundle.getVersion() + (checksum == null ? "" : "+" + checksum));
  }

  @Override
  public Runnable onChange(Runnable listener) {
    return listeners.add(listener);
  }

  @Override
  public Map<String, String> libraries() {
    Map<String, String> versions = new TreeMap<>();
    for (Bundle bundle : context.getBundles()) {
      boolean inUse = bundle.getState() != Bundle.INSTALLED && bundle.getSymbolicName() != null;
      if (inUse && bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null) {
        versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
      }
    }
    return versions;
  }

  /** Only a drop-in can bring a clash, so other types are never loaded to look for one. */
  List<Clash> clashes() {
    List<Clash> clashes = new ArrayList<>();
    for (String type : dropins.get().stream().map(Offer::type).distinct().toList()) {
      for (List<Offer> rivals : byId(type)) {
        if (rivals.size() > 1) {
          Service service = rivals.get(0).service();
          List<String> bundles = rivals.stream().map(Offer::provider).toList();
          String chosen = choose(rivals).provider();
          boolean settled =
              choices.preferred(service.type(), service.id()).equals(Optional.of(chosen));
          clashes.add(new Clash(service.type(), service.id(), bundles, chosen, settled));
        }
      }
    }
    return clashes;
  }

  /** Each built-in bundle that holds plug-ins, with those plug-ins, whether disabled or not. */
  Map<Bundle, List<Offer>> builtIn() {
    Map<Bundle, List<Offer>> all = new LinkedHashMap<>();
    for (Bundle bundle : context.getBundles()) {
      if (Locations.fileName(bundle).isEmpty()) {
        List<Offer> offers = Offer.allOf(context, bundle);
        if (!offers.isEmpty()) {
          all.put(bundle, offers);
        }
      }
    }
    return all;
  }

  private List<List<Offer>> byId(String type) {
    List<Offer> offers = new ArrayList<>();
    for (ServiceReference<?> reference : references(type)) {
      Bundle bundle = reference.getBundle();
      if (bundle != null
          && Locations.fileName(bundle).isEmpty()
          && !choices.isDisabled(bundle.getSymbolicName())) {
        offers.addAll(Offer.of(context, reference));
      }
    }
    offers.sort(Comparator.comparing(Offer::bundle));
    offers.addAll(dropins.get());
    Map<String, List<Offer>> byId = new LinkedHashMap<>();
    for (Offer offer : offers) {
      if (offer.type().equals(type)) {
        byId.computeIfAbsent(offer.descriptor().id(), id -> new ArrayList<>()).add(offer);
      }
    }
    return List.copyOf(byId.values());
  }

  private List<ServiceReference<?>> references(String type) {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(type, null);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("There is no filter.", e);
    }
  }

  /** Until the user chooses, the first keeps its id, so a new file does not displace a built-in. */
  private Offer choose(List<Offer> rivals) {
    Offer first = rivals.get(0);
    if (rivals.size() == 1) {
      return first;
    }
    Optional<String> preferred = choices.preferred(first.service().type(), first.service().id());
    for (Offer rival : rivals) {
      if (preferred.equals(Optional.of(rival.provider()))) {
        return rival;
      }
    }
    return first;
  }
}
