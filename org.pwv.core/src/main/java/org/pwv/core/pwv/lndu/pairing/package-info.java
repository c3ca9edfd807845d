/**
 * Takes a subject's traced runs of diameter and of velocity, and gives the pairs of beats to use.
 */
package org.pwv.core.pwv.lndu.pairing;
