/** Repeatability: takes pwv tables, and gives each method's variance components. */
package org.pwv.steps.nodes.repeatability;
