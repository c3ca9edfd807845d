package org.pwv.steps.framework.report;

/** A section as four plain values. The first three are all that the list of subjects needs. */
public record StoredSection(String subject, Verdict verdict, String headline, String json) {}
