package org.pwv.steps.framework;

import java.util.List;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;

/**
 * All that a user reads about a step. Ports keep their order and settings their keys for good.
 *
 * @param command its name in the shell, such as {@code tdi-pwv}
 * @param factory the simple name of its KNIME factory class, by which saved workflows find it
 * @param name its name in KNIME, such as "TDI PWV"
 * @param summary one sentence
 * @param help plain text, with a blank line between paragraphs
 * @param hasView whether it shows report sections
 */
public record Description(
    String command,
    String factory,
    String name,
    String summary,
    String help,
    List<String> keywords,
    List<Port> inputs,
    List<Port> outputs,
    List<Setting<?>> settings,
    boolean hasView) {}
