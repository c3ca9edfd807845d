package org.knime.node;

import java.util.function.Function;
import org.knime.core.webui.page.Page;

public final class DefaultView {
  public native <D> DefaultView initialData(
      Function<RequireInitialData, DefaultInitialData<D>> data);

  public native DefaultView dataService(Function<RequireDataService, DefaultDataService> service);

  public interface RequireViewParameters {
    RequireDescription withoutParameters();
  }

  public interface RequireDescription {
    RequirePage description(String html);
  }

  public interface RequirePage {
    DefaultView page(Function<Page.RequireFromFileOrString, Page> page);
  }

  public interface RequireInitialData {
    <D> DefaultInitialData<D> data(Function<ViewInput, D> data);
  }

  public interface RequireDataService {
    SingleHandlerDataService handler(Function<ViewInput, Object> handler);
  }

  public interface ViewInput {}

  @SuppressWarnings("UnusedTypeParameter")
  public static final class DefaultInitialData<D> {}

  public abstract static class DefaultDataService {}

  public static final class SingleHandlerDataService extends DefaultDataService {}
}
