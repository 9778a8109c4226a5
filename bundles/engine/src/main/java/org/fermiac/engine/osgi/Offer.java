package org.fermiac.engine.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Plugin;
import org.fermiac.engine.host.PluginManager.Service;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * A plug-in that a bundle has registered.
 *
 * @param type the name of the interface that it is registered under
 */
record Offer(String type, Plugin plugin, Descriptor descriptor, Bundle bundle) {
  static List<Offer> allOf(BundleContext context, Bundle bundle) {
    List<Offer> offers = new ArrayList<>();
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    if (references != null) {
      for (ServiceReference<?> reference : references) {
        offers.addAll(of(context, reference));
      }
    }
    return offers;
  }

  /** One offer for each of a service's types, or none if the service is not a plug-in. */
  static List<Offer> of(BundleContext context, ServiceReference<?> reference) {
    List<Offer> offers = new ArrayList<>();
    if (context.getService(reference) instanceof Plugin plugin) {
      Descriptor descriptor =
          Objects.requireNonNull(plugin.descriptor(), "descriptor() returned null");
      for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        offers.add(new Offer(type, plugin, descriptor, reference.getBundle()));
      }
    }
    return offers;
  }

  /** What users call its bundle: a drop-in's file name, or else the symbolic name. */
  String provider() {
    return Locations.fileName(bundle).orElseGet(bundle::getSymbolicName);
  }

  Service service() {
    return new Service(
        type.substring(type.lastIndexOf('.') + 1), descriptor.id(), descriptor.name());
  }
}
