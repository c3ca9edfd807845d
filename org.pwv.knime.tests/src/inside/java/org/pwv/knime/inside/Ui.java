package org.pwv.knime.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node's dialog and view, through the services that KNIME's front end calls. */
final class Ui {
  private Ui() {}

  /** What the dialog gets when it opens: data, schema, ui_schema and initialUpdates. */
  static JsonObject openDialog(Box box) {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    return resultOf(services.callInitialDataService(NodeWrapper.of(box.node()))).getAsJsonObject();
  }

  /** The values of an open dialog's fields. */
  static JsonObject fields(JsonObject dialog) {
    return dialog.getAsJsonObject("data").getAsJsonObject("model");
  }

  /** Presses Apply, and returns KNIME's answer. */
  static JsonObject apply(Box box, JsonObject dialog) {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    String answer = services.callApplyDataService(NodeWrapper.of(box.node()), dialog.toString());
    return JsonParser.parseString(answer).getAsJsonObject();
  }

  static boolean hasView(Box box) {
    return NodeViewManager.hasNodeView(box.node());
  }

  static String page(Box box) throws IOException {
    var pages = NodeViewManager.getInstance().getPageResourceManager();
    try (InputStream page = pages.getPage(NodeWrapper.of(box.node())).getInputStream()) {
      return new String(page.readAllBytes(), UTF_8);
    }
  }

  static String initialData(Box box) {
    var services = NodeViewManager.getInstance().getDataServiceManager();
    return services.callInitialDataService(NodeWrapper.of(box.node()));
  }

  static List<String> subjects(Box box) {
    return resultOf(initialData(box)).getAsJsonObject().getAsJsonArray("subjects").asList().stream()
        .map(entry -> entry.getAsJsonObject().get("subject").getAsString())
        .toList();
  }

  /** The JSON-RPC answer to the page's request for a subject's sections. */
  static String sections(Box box, String subject) {
    return answer(box, "sections", subject);
  }

  /** What a method of the view's service returns to the page. */
  static String call(Box box, String method, String... arguments) {
    return resultOf(answer(box, method, arguments)).getAsString();
  }

  /** What KNIME does when another node is selected. */
  static void closeView(Box box) {
    NodeViewManager.getInstance()
        .getDataServiceManager()
        .deactivateDataServices(NodeWrapper.of(box.node()));
  }

  private static String answer(Box box, String method, String... arguments) {
    var request = Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", List.of(arguments));
    var services = NodeViewManager.getInstance().getDataServiceManager();
    return services.callRpcDataService(NodeWrapper.of(box.node()), new Gson().toJson(request));
  }

  /**
   * All that the view can show: its index, and each subject's sections, of which there are some.
   */
  static List<String> view(Box box) {
    var parts = new ArrayList<>(List.of(initialData(box)));
    for (String subject : subjects(box)) {
      String sections = resultOf(sections(box, subject)).getAsString();
      assertThat(JsonParser.parseString(sections).getAsJsonArray())
          .isNotEmpty()
          .allMatch(
              section -> section.getAsJsonObject().get("subject").getAsString().equals(subject));
      parts.add(sections);
    }
    return parts;
  }

  private static JsonElement resultOf(String answer) {
    JsonObject json = JsonParser.parseString(answer).getAsJsonObject();
    assertThat(json.has("result")).as(answer).isTrue();
    return json.get("result");
  }
}
