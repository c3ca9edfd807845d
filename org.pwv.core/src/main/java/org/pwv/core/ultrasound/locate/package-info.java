/**
 * Says where a strip is and what its scales are: takes the header, the user's hints and a picture
 * of the screen, and gives a plan. It also keeps the banner's text out.
 */
package org.pwv.core.ultrasound.locate;
