<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pepgraph.feature" label="Pepgraph" version="0.1.0.qualifier" provider-name="Pepgraph">
  <description>
Nodes for protein ambiguity in bottom-up proteomics: they digest protein databases, build bipartite
peptide-protein graphs, and classify and count them.
  </description>
  <license>
BSD 3-Clause License

Copyright (c) 2026, the Pepgraph developers

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

Installed with Pepgraph, each under its own licence: JGraphT (EPL-2.0 or LGPL-2.1), JFreeChart (LGPL-2.1),
Aircompressor, JHeaps, fastutil, Gson, Apache ECharts, Parquet and Thrift, Commons Lang, Math and Text
(Apache-2.0), the ANTLR runtime (BSD-3-Clause), Apfloat, FastCSV and SLF4J (MIT).
  </license>

  <plugin id="org.pepgraph.knime" version="0.0.0"/>
  <plugin id="org.pepgraph.steps" version="0.0.0"/>
  <plugin id="org.pepgraph.core" version="0.0.0"/>
</feature>
