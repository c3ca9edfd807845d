/** Takes a colour tissue Doppler loop, and gives the velocity of both walls on each line. */
package org.pwv.core.ultrasound.tissue;
