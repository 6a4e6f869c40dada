package termgraph

// Traits is a set of facts about a relation or a predicate. Code asks for a trait by name, and never
// compares relations by their order, which is only that of the fields on a page.
type Traits uint32

// The traits.
const (
	// Essential: it names or defines its subject, as a label or a comment does.
	Essential Traits = 1 << iota
	// Naming: its text is a name, in which no character is markup.
	Naming
	// Verbal: its values are words for people, so a translation file may give them.
	Verbal
	// Prose: its text is offered for translation even if it has no language tag.
	Prose
	// Phrase: a plain string is wording, in which white space does not count.
	Phrase
	// Verbatim: its text is a pattern or a code, of which every character counts.
	Verbatim
	// Documentation: it only informs, and has no bearing on what data is right.
	Documentation
	// Provenance: it says where a term comes from and how it is kept, not what it means.
	Provenance
	// Editorial: it is bookkeeping, which a page folds away.
	Editorial
	// Heritable: a subproperty of one of its predicates has the same role.
	Heritable
	// Housekeeping: its value is a record of an ontology's prefixes or files, and no term.
	Housekeeping
	// Agent: its value is a person or an organization.
	Agent
	// Date: its value is a date.
	Date
	// LeadsToTerm: its value must be a term, and cannot be a web page or a file.
	LeadsToTerm
	// Mapping: it links a concept to one of another scheme.
	Mapping
	// Upward: its value is the same as its subject, or more general.
	Upward
	// Ancestry and Descent: its value lies somewhere above, or below, a concept.
	Ancestry
	Descent
	// TwoEnded: either of two terms can state the link between them.
	TwoEnded
	// Unordered: its value is a list whose order means nothing.
	Unordered
	// Conjunctive: several values all hold at once, as several ranges do.
	Conjunctive
	// ValueType: it says what type a shape's values must be of.
	ValueType
	// Qualifier: it says how far a shape's other constraints hold.
	Qualifier
)

// Has reports whether the set holds any of the given traits.
func (t Traits) Has(wanted Traits) bool { return t&wanted != 0 }

// Ends gives the kinds that a link's subject and object must be of; 0 is any.
type Ends struct{ Subject, Object Kinds }

const classOrDatatype = Class | Datatype

// specialized lists further predicates of some relations. Each keeps a field of its own, under its
// own name, as a vocabulary's own subproperty does.
var specialized = map[Relation]string{
	AltLabel:  "oboInOwl:hasBroadSynonym oboInOwl:hasNarrowSynonym oboInOwl:hasRelatedSynonym dcterms:alternative",
	ScopeNote: "xkos:inclusionNote xkos:coreContentNote xkos:additionalContentNote xkos:exclusionNote",
	Note:      "xkos:caseLaw obo:IAO_0000600",
	Broader:   "isothes:broaderGeneric isothes:broaderPartitive isothes:broaderInstantial xkos:isPartOf xkos:specializes",
	Narrower:  "isothes:narrowerGeneric isothes:narrowerPartitive isothes:narrowerInstantial xkos:hasPart xkos:generalizes",
	Related: `xkos:causal xkos:causes xkos:causedBy xkos:sequential xkos:precedes xkos:succeeds xkos:previous xkos:next
		xkos:temporal xkos:before xkos:after xkos:disjoint`,
	PartOf:          "obo:BFO_0000050",
	Source:          "obo:IAO_0000119",
	EditorialNote:   "obo:IAO_0000232",
	Creator:         "pav:authoredBy pav:createdBy oboInOwl:created_by",
	Contributor:     "pav:contributedBy pav:curatedBy schema:editor bibo:editor obo:IAO_0000117",
	License:         "cc:licence",
	Version:         "pav:version dcat:version schema:schemaVersion",
	PreviousVersion: "pav:previousVersion dcat:previousVersion adms:prev prov:wasRevisionOf",
	Status:          "mod:status schema:creativeWorkStatus isothes:status",
	Citation:        "dcterms:bibliographicCitation",
	Picture:         "foaf:depiction foaf:img foaf:logo schema:image schema:logo",
	Created:         "dc:created pav:createdOn schema:dateCreated oboInOwl:creation_date",
	Issued:          "dc:issued schema:datePublished",
	Modified:        "dc:modified pav:lastUpdateOn schema:dateModified",
}

// predicateRows are about the predicates of which their relation, if they have one, does not say all.
var predicateRows = []struct {
	predicates string
	traits     Traits
	ends       Ends
}{
	{"owl:equivalentClass owl:disjointWith", 0, Ends{classOrDatatype, classOrDatatype}},
	{"owl:equivalentProperty owl:propertyDisjointWith", 0, Ends{Property, Property}},
	{"owl:onProperty", 0, Ends{0, Property}},
	{"owl:someValuesFrom owl:allValuesFrom", 0, Ends{0, classOrDatatype}},
	{"owl:onClass", 0, Ends{0, Class}},
	{predicates: "owl:onDatatype", traits: Upward},
	{predicates: "rdf:first", traits: LeadsToTerm},
	{predicates: "owl:members owl:distinctMembers", traits: Unordered},
	{predicates: "skos:broaderTransitive", traits: Ancestry},
	{predicates: "skos:narrowerTransitive", traits: Descent},
	{predicates: "dcterms:date dcterms:dateAccepted dcterms:dateCopyrighted dcterms:dateSubmitted", traits: Date},
	// Only the first of these exists, but the others are common slips.
	{predicates: "dc:date dc:dateAccepted dc:dateCopyrighted dc:dateSubmitted", traits: Date},
	{predicates: "sh:declare prof:hasResource dcat:distribution adms:distribution void:dataDump", traits: Housekeeping},
	{predicates: "dcterms:hasVersion dcterms:isVersionOf dcterms:date dc:date dcterms:dateAccepted dcterms:dateSubmitted", traits: Editorial},
	{predicates: "oboInOwl:id oboInOwl:hasOBONamespace oboInOwl:shorthand oboInOwl:hasOBOFormatVersion", traits: Editorial},
	{predicates: "obo:IAO_0000111 obo:IAO_0000114 obo:IAO_0000233 obo:IAO_0000234 obo:IAO_0000412 obo:IAO_0000589", traits: Editorial},
	{predicates: "vann:changes adms:versionNotes", traits: Editorial},
	{predicates: "sh:pattern xsd:pattern", traits: Verbatim},
	{predicates: "sh:message", traits: Documentation | Phrase},
	{predicates: "sh:order sh:group sh:defaultValue sh:declare sh:prefixes", traits: Documentation},
	{predicates: "sh:in sh:or sh:and sh:xone sh:languageIn sh:ignoredProperties", traits: Unordered},
	{predicates: "sh:class sh:datatype sh:nodeKind sh:node", traits: ValueType},
	{predicates: "sh:severity sh:deactivated sh:qualifiedValueShape", traits: Qualifier},
}
