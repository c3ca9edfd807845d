/** Takes the wall velocities of several lines along an artery, and gives the PWV between them. */
package org.pwv.core.pwv.tdi;
