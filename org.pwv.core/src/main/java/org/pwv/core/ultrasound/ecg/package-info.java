/** Takes a strip, and gives the ECG that the scanner drew on it, if there is one. */
package org.pwv.core.ultrasound.ecg;
