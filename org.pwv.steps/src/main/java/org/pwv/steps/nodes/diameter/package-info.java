/** Diameter Tracer: takes M-mode recordings and their beats, and gives the artery's diameter. */
package org.pwv.steps.nodes.diameter;
