/** The tests' hands inside KNIME, and nodes that stand upstream of ours. */
package org.pepgraph.knime.driver;
