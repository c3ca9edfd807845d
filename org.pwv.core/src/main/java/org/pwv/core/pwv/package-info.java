/** What the estimators share: they take waveforms, and give a PWV with its status. */
package org.pwv.core.pwv;
