# The Dublin Core site. Every key is described in docs/configuration.md.
format: 1
title: DCMI Metadata Terms
description: >-
  The properties, classes, datatypes and vocabulary encoding schemes that the
  Dublin Core Metadata Initiative maintains.
language: en

annotations: [annotations.ttl]
link_base: https://www.dublincore.org/

document:
  creators: [DCMI Usage Board]
  publisher: Dublin Core Metadata Initiative
  identifier: http://dublincore.org/specifications/dublin-core/dcmi-terms/2020-01-20/
  issued: 2020-01-20
  latest: https://www.dublincore.org/specifications/dublin-core/dcmi-terms/
  status: An unofficial edition of a DCMI Recommendation.
  license: https://creativecommons.org/licenses/by/4.0/

# Where two vocabularies have a term of one name, the first gets the short anchor.
vocabularies:
  - {prefix: dcterms, namespace: "http://purl.org/dc/terms/"}
  - {prefix: dc, namespace: "http://purl.org/dc/elements/1.1/"}
  - {prefix: dcmitype, namespace: "http://purl.org/dc/dcmitype/"}
  - {prefix: dcam, namespace: "http://purl.org/dc/dcam/"}

sections:
  - id: properties
    title: Properties in the /terms/ namespace
    namespace: dcterms
    kinds: [property]
  - id: elements
    title: Properties in the /elements/1.1/ namespace
    namespace: dc
  - id: vocabulary-encoding-schemes
    title: Vocabulary Encoding Schemes
    kinds: [vocabulary-encoding-scheme]
  - id: syntax-encoding-schemes
    title: Syntax Encoding Schemes
    kinds: [datatype]
  - id: classes
    title: Classes
    namespace: dcterms
    kinds: [class]
  - id: types
    title: DCMI Type Vocabulary
    namespace: dcmitype
  - id: vocabulary-description
    title: Terms for vocabulary description
    namespace: dcam

releases:
  - {version: 2005-06-13, files: [vocab/releases/2005-06-13], excerpt: true}
  - {version: 2008-01-14, files: [vocab/releases/2008-01-14], excerpt: true}
  - {version: 2010-10-11, files: [vocab/releases/2010-10-11], excerpt: true}

theme:
  footer: >-
    Term records © [DCMI](https://www.dublincore.org/), used under
    [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/). This edition is
    not published or endorsed by DCMI.

# Faults of DCMI's own text. This edition repeats that text as it was published.
waivers:
  - code: undefined-term
    terms: [dcterms:Extent]
    reason: DCMI gives dcterms:format a range class that it never defined.
  - code: wrong-kind
    terms: [dcterms:coverage]
    reason: DCMI names the datatype dcterms:Period where the class dcterms:PeriodOfTime is meant.
