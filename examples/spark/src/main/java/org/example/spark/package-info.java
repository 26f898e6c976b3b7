/** Re-anchors annotations and checks quotes against a crawl, on Apache Spark. */
@NullMarked
package org.example.spark;

import org.jspecify.annotations.NullMarked;
