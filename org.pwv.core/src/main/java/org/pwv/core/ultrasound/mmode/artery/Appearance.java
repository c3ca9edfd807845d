package org.pwv.core.ultrasound.mmode.artery;

/**
 * What the mean beat shows in and around a space, mostly as shares of its walls' brightness.
 *
 * @param contrast from 0 where the fainter wall is no brighter than the blood, to 1 beside black
 * @param lastingEcho the brightest echo inside that is there nearly all the time: a third wall
 * @param aorticValve a line down the middle in diastole, and leaflets toward the walls in systole
 * @param mitralValve a leaflet near the septum in diastole, or across the middle in systole
 * @param bloodAbove from 0 where all above the near wall is as bright, to 1 for a chamber there
 * @param bloodBehind the same behind the far wall
 */
public record Appearance(
    double contrast,
    double lastingEcho,
    double aorticValve,
    double mitralValve,
    double bloodAbove,
    double bloodBehind) {}
