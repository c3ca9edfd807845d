package org.pwv.core.simulation.tree;

/**
 * How one person's arteries differ from the published tree.
 *
 * @param ascendingMPerS the elastic wave speed in the middle of the ascending aorta
 * @param ascendingDiameterMm the diameter there in diastole; all arteries are scaled with it
 * @param heightScale multiplies the length of every artery but the arch
 * @param archScale multiplies the length of the ascending aorta and the arch
 * @param resistanceScale multiplies the resistance of every outlet
 */
public record Physique(
    double ascendingMPerS,
    double ascendingDiameterMm,
    double heightScale,
    double archScale,
    double resistanceScale) {}
