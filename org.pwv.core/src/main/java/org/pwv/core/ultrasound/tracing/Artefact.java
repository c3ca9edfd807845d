package org.pwv.core.ultrasound.tracing;

/** A box on a strip in which no edge is taken. */
public record Artefact(double startS, double endS, Band rows) {}
