/** What is wrong with a result, as codes and words. Every other package may use it. */
package org.pwv.core.status;
