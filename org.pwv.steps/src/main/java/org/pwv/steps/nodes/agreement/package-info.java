/** Method Agreement: takes pwv tables, and gives how well each two methods agree. */
package org.pwv.steps.nodes.agreement;
