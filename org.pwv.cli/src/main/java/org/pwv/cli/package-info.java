/** The pwv command: takes arguments and files, runs steps, and writes tables and a report. */
package org.pwv.cli;
