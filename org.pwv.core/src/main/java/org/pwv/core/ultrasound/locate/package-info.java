/**
 * Says where a strip is and what its scales are: takes the header and the user's hints, and gives a
 * plan.
 */
package org.pwv.core.ultrasound.locate;
