/** Takes the flow curves of two sites, and gives the transit time between them by five methods. */
package org.pwv.core.pwv.transit;
