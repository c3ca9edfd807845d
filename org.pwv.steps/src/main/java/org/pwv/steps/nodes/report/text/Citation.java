package org.pwv.steps.nodes.report.text;

import java.util.Set;

/** The papers that a methods text may cite, in alphabetical order. */
enum Citation {
  BARGIOTAS(
      "Bargiotas et al. 2015",
      "Bargiotas I, Mousseaux E, Yu WC, et al. Estimation of aortic pulse wave transit time in"
          + " cardiovascular magnetic resonance using complex wavelet cross-spectrum analysis."
          + " J Cardiovasc Magn Reson 2015;17:65."),
  BLAND_ALTMAN(
      "Bland and Altman 1986",
      "Bland JM, Altman DG. Statistical methods for assessing agreement between two methods of"
          + " clinical measurement. Lancet 1986;327:307–310."),
  NEGOITA(
      "Negoita et al. 2018",
      "Negoita M, Hughes AD, Parker KH, Khir AW. A method for determining local pulse wave velocity"
          + " in human ascending aorta from sequential ultrasound measurements of diameter and"
          + " velocity. Physiol Meas 2018;39:114009."),
  PERSSON(
      "Persson et al. 2001",
      "Persson M, Eriksson A, Persson HW, Lindström K. Estimation of arterial pulse wave velocity"
          + " with a new improved Tissue Doppler method. 23rd Annual International Conference of"
          + " the IEEE Engineering in Medicine and Biology Society, Istanbul, 2001."),
  RAJ_KIRAN(
      "Raj Kiran et al.",
      "Raj Kiran V, Nabeel PM, Joseph J, Sivaprakasam M. Incorporating arterial viscoelastic"
          + " modelling for the assessment of changes in pulse wave velocity within a cardiac cycle"
          + " using Bramwell-Hill equation."),
  WILKINSON(
      "Wilkinson et al. 2010",
      "Wilkinson IB, et al. ARTERY Society guidelines for validation of non-invasive haemodynamic"
          + " measurement devices: Part 1, arterial pulse wave velocity. Artery Res 2010."
          + " doi:10.1016/j.artres.2010.03.001.");

  private final String inText;
  private final String inFull;

  Citation(String inText, String inFull) {
    this.inText = inText;
    this.inFull = inFull;
  }

  /** Its bracket in the text; the paper joins those that are cited. */
  String into(Set<Citation> cited) {
    cited.add(this);
    return " (" + inText + ")";
  }

  String inFull() {
    return inFull;
  }
}
