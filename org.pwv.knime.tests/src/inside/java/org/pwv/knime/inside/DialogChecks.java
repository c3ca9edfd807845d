package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.VariableType;

/** Changes every field of a dialog, by hand and by flow variable. */
final class DialogChecks {
  private DialogChecks() {}

  static void roundTrip(Box specimen) throws Exception {
    Box box = Helpers.copyWith(specimen, Change.NONE);
    JsonObject dialog = Ui.openDialog(box);
    apply(box, dialog);
    assertThat(box.settings()).as("after Apply with no change").isEqualTo(specimen.settings());

    assertThat(controls(dialog)).hasSize(Ui.fields(dialog).size());
    changeEveryField(dialog);
    apply(box, dialog);
    JsonObject reopened = Ui.fields(Ui.openDialog(box));
    Ui.fields(dialog)
        .asMap()
        .forEach(
            (field, value) ->
                assertThat(plain(reopened.get(field))).as(field).isEqualTo(plain(value)));
    assertThat(box.settings()).isNotEqualTo(specimen.settings());
    if (specimen.inputs().isEmpty()) {
      assertThat(reopened.toString()).as("a source has a file chooser").contains("études");
    }
  }

  /** A field's value without the words that KNIME adds to a path. */
  private static JsonElement plain(JsonElement value) {
    return value.isJsonObject() ? at(value.getAsJsonObject(), "path").get("path") : value;
  }

  static void flowVariables(Box specimen) throws Exception {
    Box byHand = Helpers.copyWith(specimen, Change.NONE);
    JsonObject dialog = Ui.openDialog(byHand);
    changeEveryField(dialog);
    apply(byHand, dialog);
    NodeSettings wanted = byHand.settings();

    List<FlowVariable> variables = new ArrayList<>();
    for (String key : wanted.keySet()) {
      variables.add(variable(wanted, key));
    }
    var inEffect = new NodeSettings("model");
    Box controlled = controlled(specimen, variables);
    NodeContext.pushContext(controlled.node());
    try {
      controlled.node().getNode().saveModelSettingsTo(inEffect);
    } finally {
      NodeContext.removeLastContext();
    }
    assertThat(inEffect).as(controlled.message()).isEqualTo(wanted);

    for (FlowVariable number : variables) {
      String key = number.getName();
      if (number.getType() == FlowVariable.Type.DOUBLE
          && !wanted.containsKey(key + "_is_present")) {
        Box refused = controlled(specimen, List.of(new FlowVariable(key, -1e30)));
        assertThat(refused.state().isIdle()).isTrue();
        assertThat(refused.message()).contains("must be a number from").doesNotContain("--");
      }
    }
  }

  /** A copy in which each variable controls the setting of its name. */
  private static Box controlled(Box specimen, List<FlowVariable> variables) {
    Box box = Helpers.copyWith(specimen, Change.NONE);
    box.from(specimen.flow().add(Helpers.variables(variables)), 0, 0);
    JsonObject dialog = Ui.openDialog(box);
    for (FlowVariable variable : variables) {
      var use = new JsonObject();
      use.addProperty("controllingFlowVariableName", variable.getName());
      dialog.getAsJsonObject("flowVariableSettings").add("model." + variable.getName(), use);
    }
    Ui.apply(box, dialog);
    return box;
  }

  private static FlowVariable variable(NodeSettings settings, String key)
      throws InvalidSettingsException {
    return switch (settings.getEntry(key).getType()) {
      case xdouble -> new FlowVariable(key, settings.getDouble(key));
      case xint -> new FlowVariable(key, settings.getInt(key));
      case xboolean ->
          new FlowVariable(key, VariableType.BooleanType.INSTANCE, settings.getBoolean(key));
      case xstring -> new FlowVariable(key, settings.getString(key));
      default ->
          new FlowVariable(
              key, VariableType.StringArrayType.INSTANCE, settings.getStringArray(key));
    };
  }

  private static void apply(Box box, JsonObject dialog) {
    JsonObject answer = Ui.apply(box, dialog);
    assertThat(answer.get("isApplied").getAsBoolean()).as("%s", answer).isTrue();
  }

  /** Gives each field another value of those that the dialog itself offers. */
  private static void changeEveryField(JsonObject dialog) {
    JsonObject fields = Ui.fields(dialog);
    JsonObject schemas = at(dialog, "schema", "properties", "model", "properties");
    for (JsonObject control : controls(dialog)) {
      String scope = control.get("scope").getAsString();
      String field = scope.substring(scope.lastIndexOf('/') + 1);
      JsonObject schema = schemas.getAsJsonObject(field);
      List<JsonElement> columns = columnChoices(dialog, scope);
      JsonElement value;
      if (options(control).has("validation")) {
        value = at(options(control), "validation", "max", "parameters").get("max");
      } else if (schema.has("oneOf")) {
        value =
            schema.getAsJsonArray("oneOf").asList().stream()
                .map(option -> option.getAsJsonObject().get("const"))
                .filter(option -> !option.equals(fields.get(field)))
                .findFirst()
                .orElseThrow();
      } else if (schema.get("type").getAsString().equals("boolean")) {
        value = new JsonPrimitive(!fields.get(field).getAsBoolean());
      } else if (schema.get("type").getAsString().equals("array")) {
        assertThat(columns).isNotEmpty();
        value = new Gson().toJsonTree(columns.subList(0, 1));
      } else if (!columns.isEmpty()) {
        value = columns.get(columns.size() - 1);
      } else if (fields.get(field).isJsonObject()) {
        assertThat(options(control).get("format").getAsString())
            .containsIgnoringCase("fileChooser");
        value = fields.get(field).deepCopy();
        at(value.getAsJsonObject(), "path").addProperty("path", "études/<new> & old");
      } else {
        continue; // Free text may have a syntax of its own.
      }
      fields.add(field, value);
    }
  }

  private static List<JsonElement> columnChoices(JsonObject dialog, String scope) {
    var choices = new ArrayList<JsonElement>();
    JsonArray updates = dialog.getAsJsonArray("initialUpdates");
    for (JsonElement element : updates == null ? new JsonArray() : updates) {
      JsonObject update = element.getAsJsonObject();
      if (update.get("scope").getAsString().equals(scope)
          && update.get("providedOptionName").getAsString().equals("possibleValues")) {
        JsonObject first = update.getAsJsonArray("values").get(0).getAsJsonObject();
        first.getAsJsonArray("value").forEach(c -> choices.add(c.getAsJsonObject().get("id")));
      }
    }
    return choices;
  }

  private static List<JsonObject> controls(JsonObject dialog) {
    return controlsIn(at(dialog, "ui_schema")).toList();
  }

  private static Stream<JsonObject> controlsIn(JsonObject layout) {
    return layout.has("elements")
        ? layout.getAsJsonArray("elements").asList().stream()
            .flatMap(part -> controlsIn(part.getAsJsonObject()))
        : Stream.of(layout);
  }

  private static JsonObject options(JsonObject control) {
    return control.has("options") ? at(control, "options") : new JsonObject();
  }

  private static JsonObject at(JsonObject json, String... path) {
    JsonObject found = json;
    for (String name : path) {
      found = found.getAsJsonObject(name);
    }
    return found;
  }
}
