/** Pulse Transit Time: takes a table of two pulses, and gives their PWV and one row a beat. */
package org.pwv.steps.nodes.pulses;
