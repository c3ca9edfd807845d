/**
 * The Flow Curve Tracer: takes phase-contrast recordings and seed points, and gives both aortic
 * flows and their lumens.
 */
package org.pwv.steps.nodes.flow;
