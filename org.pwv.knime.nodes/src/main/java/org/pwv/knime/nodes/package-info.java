/** Makes a KNIME node of each step. Only the generated factories are offered. */
package org.pwv.knime.nodes;
