package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.filestore.internal.NotInWorkflowDataRepository;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.ExecutionEnvironment;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer;

/** KNIME's conventions, for every node. Each is tried on a copy of one in an example. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NodesTest {
  private Shipped examples;
  private List<Box> specimens;

  @BeforeAll
  void open() throws Exception {
    examples = new Shipped();
    specimens = examples.specimens();
  }

  @AfterAll
  void close() {
    examples.close();
  }

  @Test
  void allAreInOneCategoryAndInAnExample() {
    List<IConfigurationElement> nodes = ours("nodes");
    assertThat(nodes).hasSize(Integer.getInteger("pwv.nodeCount"));
    assertThat(nodes).extracting(node -> node.getAttribute("category-path")).containsOnly("/pwv");
    assertThat(nodes)
        .extracting(node -> node.getAttribute("factory-class"))
        .containsExactlyInAnyOrderElementsOf(
            specimens.stream().map(box -> factory(box).getClass().getName()).toList());
    IConfigurationElement category = ours("categories").get(0);
    assertThat(category.getAttribute("path") + category.getAttribute("level-id")).isEqualTo("/pwv");
    assertThat(Platform.getBundle("org.pwv.knime.nodes").getEntry(category.getAttribute("icon")))
        .isNotNull();
  }

  @Test
  void iconsAreDistinct() throws IOException {
    Set<Integer> hashes = new HashSet<>();
    for (Box box : specimens) {
      assertThat(factory(box).getIcon().getPath()).contains("/org/pwv/knime/nodes/");
      BufferedImage icon = ImageIO.read(factory(box).getIcon());
      assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(16);
      hashes.add(Arrays.hashCode(icon.getRGB(0, 0, 16, 16, null, 0, 16)));
    }
    assertThat(hashes).hasSameSizeAs(specimens);
  }

  @Test
  void ourJpegReaderStaysPrivate() {
    ImageIO.scanForPlugins();
    assertThat(ImageIO.getImageReadersByFormatName("jpeg"))
        .toIterable()
        .isNotEmpty()
        .noneMatch(reader -> reader.getClass().getName().contains("twelvemonkeys"));
  }

  @TestFactory
  Stream<DynamicTest> help() {
    return each(
        box -> true,
        box -> {
          assertThat(factory(box).getKeywords()).isNotEmpty();
          var help = factory(box).getXMLDescription();
          assertThat(help.getElementsByTagName("option").getLength())
              .isEqualTo(Ui.fields(Ui.openDialog(box)).size());
          for (String tag : List.of("shortDescription", "intro", "option", "inPort", "outPort")) {
            var texts = help.getElementsByTagName(tag);
            for (int i = 0; i < texts.getLength(); i++) {
              assertThat(text(texts.item(i))).as(tag).hasSizeGreaterThan(10);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> dialogRoundTrip() {
    return each(box -> true, DialogChecks::roundTrip);
  }

  @TestFactory
  Stream<DynamicTest> flowVariables() {
    return each(box -> true, DialogChecks::flowVariables);
  }

  @TestFactory
  Stream<DynamicTest> absentSettingsTakeTheirDefaults() {
    return each(
        box -> true,
        box -> {
          Box old = box.copy();
          NodeSettings all = old.allSettings();
          all.addNodeSettings("model");
          box.flow().manager().loadNodeSettings(old.node().getID(), all);
          assertThat(Ui.fields(Ui.openDialog(old)))
              .isEqualTo(Ui.fields(Ui.openDialog(box.flow().add(factory(box)))));
        });
  }

  @TestFactory
  Stream<DynamicTest> emptyInput() {
    return each(
        NodesTest::hasInputs,
        box -> {
          Box copy = Helpers.copyWith(box, Change.EMPTY).execute();
          assertThat(copy.outputs()).hasSameSizeAs(box.outputs());
          copy.outputs().forEach((port, table) -> assertThat(table.size()).as(port).isZero());
        });
  }

  @TestFactory
  Stream<DynamicTest> missingCells() {
    return each(
        NodesTest::hasInputs,
        box -> {
          Helpers.copyWith(box, Change.missing(20)).execute();
          Box blank = Helpers.copyWith(box, Change.missing(1)).attempt();
          if (!blank.state().isExecuted()) {
            // A setting may name a value, such as the reference method, which is now nowhere.
            assertThat(blank.message())
                .as("the setting to change")
                .contains("\"")
                .doesNotContain("--");
            return;
          }
          for (var table : blank.outputs().values()) {
            if (table.getDataTableSpec().containsName("pwv_m_per_s")) {
              assertThat(Tables.column(table, "pwv_m_per_s")).allMatch(String::isEmpty);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> foreignColumnsChangeNothing() {
    // Study Sheet passes every column on.
    return each(
        box -> hasInputs(box) && !box.name().equals("Study Sheet"),
        box -> assertSameResults(Helpers.copyWith(box, Change.foreignColumns()).execute(), box));
  }

  @TestFactory
  Stream<DynamicTest> goneColumnsAreAConfigureError() {
    Change onlyStrangers =
        new Change(
            spec -> new DataTableSpec(new String[] {"x"}, new DataType[] {StringCell.TYPE}),
            0,
            Change.NONE.rows());
    return each(
        NodesTest::hasInputs,
        box -> {
          Box copy = Helpers.copyWith(box, onlyStrangers);
          assertThat(copy.state().isIdle()).isTrue();
          assertThat(copy.message()).containsIgnoringCase("column").doesNotContain("Exception");
          assertThat(box.copy().attempt().state().isIdle()).as("idle when unconnected").isTrue();
        });
  }

  @TestFactory
  Stream<DynamicTest> cancelling() {
    return each(
        box -> true,
        box -> {
          Node node = Helpers.copyWith(box, Change.NONE).node().getNode();
          var inputs = new PortObject[node.getNrInPorts()];
          for (ConnectionContainer input : box.inputs()) {
            NodeContainer source = box.flow().manager().getNodeContainer(input.getSource());
            inputs[input.getDestPort()] = source.getOutPort(input.getSourcePort()).getPortObject();
          }
          var monitor = new DefaultNodeProgressMonitor();
          monitor.setExecuteCanceled();
          var context =
              new ExecutionContext(
                  monitor,
                  node,
                  SingleNodeContainer.MemoryPolicy.CacheSmallInMemory,
                  NotInWorkflowDataRepository.newInstance());
          NodeContext.pushContext(box.node());
          try {
            // KNIME would also throw, but only after letting the step run to its end.
            assertThatThrownBy(
                    () ->
                        node.invokeFullyNodeModelExecute(
                            context, ExecutionEnvironment.DEFAULT, inputs))
                .isInstanceOf(CanceledExecutionException.class)
                .extracting(thrown -> thrown.getStackTrace()[0].getClassName())
                .isEqualTo("org.pwv.knime.nodes.StepNode");
          } finally {
            NodeContext.removeLastContext();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> viewAfterCopying() {
    return each(
        box -> Ui.hasView(box) && hasInputs(box),
        box -> {
          List<String> before = Ui.view(box);
          Box copy = Helpers.copyWith(box, Change.repeated(1));
          assertThat(Ui.subjects(copy)).as("before executing").isEmpty();
          assertThat(Ui.subjects(copy.execute())).allMatch(s -> s.isEmpty() || s.contains("-0"));
          assertThat(Ui.subjects(copy)).isNotEmpty();
          assertThat(Ui.view(box).equals(before)).as("the original's view is unchanged").isTrue();
        });
  }

  @TestFactory
  Stream<DynamicTest> sameTablesWithoutTheView() {
    return each(
        Ui::hasView,
        box -> {
          Box copy = Helpers.copyWith(box, Change.NONE).set("keep-view", false).execute();
          assertThat(Ui.subjects(copy)).isEmpty();
          assertSameResults(copy, box);
        });
  }

  private static void assertSameResults(Box actual, Box expected) {
    Map<String, String> results = actual.results();
    expected
        .results()
        .forEach((port, text) -> assertThat(text.equals(results.get(port))).as(port).isTrue());
  }

  private Stream<DynamicTest> each(Predicate<Box> applies, ThrowingConsumer<Box> check) {
    return specimens.stream()
        .filter(applies)
        .map(box -> dynamicTest(box.name(), () -> Shipped.trying(box, check)));
  }

  private static String text(org.w3c.dom.Node xml) {
    var text = new StringBuilder(Objects.toString(xml.getNodeValue(), ""));
    for (var child = xml.getFirstChild(); child != null; child = child.getNextSibling()) {
      text.append(text(child));
    }
    return text.toString();
  }

  private static boolean hasInputs(Box box) {
    return !box.inputs().isEmpty();
  }

  private static NodeFactory<?> factory(Box box) {
    return box.node().getNode().getFactory();
  }

  private static List<IConfigurationElement> ours(String point) {
    return Stream.of(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository." + point))
        .filter(element -> element.getContributor().getName().equals("org.pwv.knime.nodes"))
        .toList();
  }
}
