package termgraph

// Relation is what a field means, whichever predicate states it. Fields come in this order.
type Relation uint8

// The relations. Other is that of every predicate that the table does not know.
const (
	Other Relation = iota
	Label
	Title
	Name
	Definition
	Comment
	ScopeNote
	Note
	Example
	Picture
	AltLabel
	HiddenLabel
	Notation
	SupersededBy
	Supersedes
	Consider
	Type
	Characteristic
	SubPropertyOf
	RefinedBy
	Inverse
	SubClassOf
	SuperClassOf
	Broader
	Narrower
	Arrays
	ArrayOf
	SuperGroup
	SubGroups
	PartOf
	Parts
	Related
	Domain
	DomainIncludes
	Range
	RangeIncludes
	DomainOf
	DomainIncludedBy
	RangeOf
	RangeIncludedBy
	Equivalent
	SameAs
	DisjointWith
	DifferentFrom
	DisjointUnion
	Chain
	Key
	Axioms
	TargetClass
	TargetOf
	PropertyShape
	InstanceOf
	Instances
	MemberOf
	Members
	OrderedMembers
	InScheme
	TopConceptOf
	TopConcepts
	ExactMatch
	CloseMatch
	BroadMatch
	NarrowMatch
	RelatedMatch
	UsedBy
	SeeAlso
	Source
	HistoryNote
	ChangeNote
	EditorialNote
	Creator
	Contributor
	Publisher
	License
	Rights
	Citation
	Version
	VersionIRI
	PreviousVersion
	Imports
	Status
	Deprecation
	Created
	Issued
	Modified
	DefinedBy
	relationCount
)

type relationRow struct {
	key        string // names the field in translation files, template data and JSON
	title      string // in English; the interface's catalogs translate it
	reverse    Relation
	traits     Traits
	implies    Kinds // the kind of an untyped subject that has it
	ends       Ends
	predicates string // prefixed names; the earlier come first on a page
}

// Traits that go together.
const (
	writing = Verbal | Prose | Documentation | Heritable
	match   = Mapping | LeadsToTerm | TwoEnded | Documentation | Heritable
	record  = Provenance | Documentation | Heritable
)

var relations = [relationCount]relationRow{
	Label: {
		key: "label", title: "Label", traits: Essential | Naming | writing,
		predicates: "skos:prefLabel skosxl:prefLabel rdfs:label",
	},
	Title: {
		key: "title", title: "Title", traits: Essential | Naming | writing, predicates: "dcterms:title dc:title",
	},
	Name: {
		key: "name", title: "Name", traits: Essential | Naming | Verbal | Documentation | Phrase,
		predicates: "schema:name foaf:name vcard:fn sh:name",
	},
	Definition: {
		key: "definition", title: "Definition", traits: Essential | writing,
		predicates: "skos:definition obo:IAO_0000115 prov:definition",
	},
	Comment: {
		key: "comment", title: "Comment", traits: Essential | writing,
		predicates: "rdfs:comment dcterms:description dc:description sh:description schema:description dcterms:abstract",
	},
	ScopeNote: {
		key: "scopeNote", title: "Scope note", traits: writing, predicates: "skos:scopeNote vann:usageNote",
	},
	Note: {key: "note", title: "Note", traits: writing, predicates: "skos:note"},
	Example: {
		key: "example", title: "Example", traits: Verbal | Documentation | Heritable,
		predicates: "skos:example vann:example obo:IAO_0000112",
	},
	Picture: {key: "picture", title: "Picture", traits: Documentation | Heritable},
	AltLabel: {
		key: "altLabel", title: "Alternative label", traits: Naming | writing,
		predicates: "skos:altLabel skosxl:altLabel obo:IAO_0000118 oboInOwl:hasExactSynonym schema:alternateName",
	},
	HiddenLabel: {
		key: "hiddenLabel", title: "Hidden label", traits: Naming | Verbal | Documentation | Phrase | Heritable,
		predicates: "skos:hiddenLabel skosxl:hiddenLabel",
	},
	Notation: {key: "notation", title: "Notation", traits: Verbatim | Heritable, predicates: "skos:notation"},

	SupersededBy: {
		key: "supersededBy", title: "Superseded by", reverse: Supersedes, traits: TwoEnded,
		predicates: "schema:supersededBy dcterms:isReplacedBy obo:IAO_0100001",
	},
	Supersedes: {
		key: "supersedes", title: "Supersedes", reverse: SupersededBy, traits: TwoEnded,
		predicates: "dcterms:replaces",
	},
	Consider:       {key: "consider", title: "Consider instead", reverse: UsedBy, traits: Documentation, predicates: "oboInOwl:consider"},
	Type:           {key: "type", title: "Type of term"},
	Characteristic: {key: "characteristic", title: "Characteristics"},

	SubPropertyOf: {
		key: "subPropertyOf", title: "Subproperty of", reverse: RefinedBy,
		traits: LeadsToTerm | Upward, implies: Property, ends: Ends{Property, Property},
		predicates: "rdfs:subPropertyOf",
	},
	RefinedBy: {key: "refinedBy", title: "Refined by"},
	Inverse: {
		key: "inverse", title: "Inverse of", reverse: Inverse,
		traits: LeadsToTerm | TwoEnded, implies: Property, ends: Ends{Property, Property},
		predicates: "owl:inverseOf schema:inverseOf",
	},
	SubClassOf: {
		key: "subClassOf", title: "Subclass of", reverse: SuperClassOf,
		traits: LeadsToTerm | Upward, implies: Class, ends: Ends{classOrDatatype, classOrDatatype},
		predicates: "rdfs:subClassOf",
	},
	SuperClassOf: {key: "superClassOf", title: "Superclass of"},
	Broader: {
		key: "broader", title: "Broader", reverse: Narrower,
		traits: LeadsToTerm | Upward | Ancestry | TwoEnded | Heritable, implies: Concept, ends: Ends{Concept, Concept},
		predicates: "skos:broader",
	},
	Narrower: {
		key: "narrower", title: "Narrower", reverse: Broader,
		traits: LeadsToTerm | Descent | TwoEnded | Heritable, implies: Concept, ends: Ends{Concept, Concept},
		predicates: "skos:narrower",
	},
	Arrays: {
		key: "arrays", title: "Divided into", reverse: ArrayOf, traits: LeadsToTerm | TwoEnded, predicates: "isothes:subordinateArray",
	},
	ArrayOf: {
		key: "arrayOf", title: "Divides", reverse: Arrays,
		traits: LeadsToTerm | TwoEnded, implies: Collection, predicates: "isothes:superOrdinate",
	},
	SuperGroup: {
		key: "superGroup", title: "Supergroup", reverse: SubGroups,
		traits: LeadsToTerm | TwoEnded, implies: Collection, predicates: "isothes:superGroup",
	},
	SubGroups: {
		key: "subGroups", title: "Subgroups", reverse: SuperGroup,
		traits: LeadsToTerm | TwoEnded, implies: Collection, predicates: "isothes:subGroup",
	},
	PartOf: {key: "partOf", title: "Part of", reverse: Parts, traits: LeadsToTerm | Heritable},
	Parts:  {key: "parts", title: "Parts"},
	Related: {
		key: "related", title: "Related", reverse: Related,
		traits: LeadsToTerm | TwoEnded | Heritable, ends: Ends{Concept, Concept}, predicates: "skos:related",
	},

	Domain: {
		key: "domain", title: "Domain", reverse: DomainOf,
		traits: LeadsToTerm | Conjunctive, implies: Property, ends: Ends{Property, Class},
		predicates: "rdfs:domain",
	},
	DomainIncludes: {
		key: "domainIncludes", title: "Domain includes", reverse: DomainIncludedBy,
		traits: LeadsToTerm, implies: Property, ends: Ends{Property, Class},
		predicates: "dcam:domainIncludes schema:domainIncludes",
	},
	Range: {
		key: "range", title: "Range", reverse: RangeOf,
		traits: LeadsToTerm | Conjunctive, implies: Property, ends: Ends{Property, classOrDatatype},
		predicates: "rdfs:range",
	},
	RangeIncludes: {
		key: "rangeIncludes", title: "Range includes", reverse: RangeIncludedBy,
		traits: LeadsToTerm, implies: Property, ends: Ends{Property, classOrDatatype},
		predicates: "dcam:rangeIncludes schema:rangeIncludes",
	},
	DomainOf:         {key: "domainOf", title: "Domain of"},
	DomainIncludedBy: {key: "domainIncludedBy", title: "Included in the domain of"},
	RangeOf:          {key: "rangeOf", title: "Range of"},
	RangeIncludedBy:  {key: "rangeIncludedBy", title: "Included in the range of"},

	Equivalent: {
		key: "equivalent", title: "Equivalent to", reverse: Equivalent, traits: LeadsToTerm | Upward | TwoEnded,
		predicates: "owl:equivalentClass owl:equivalentProperty",
	},
	SameAs: {
		key: "sameAs", title: "Same as", reverse: SameAs, traits: LeadsToTerm | TwoEnded, predicates: "owl:sameAs",
	},
	DisjointWith: {
		key: "disjointWith", title: "Disjoint with", reverse: DisjointWith, traits: LeadsToTerm | TwoEnded,
		predicates: "owl:disjointWith owl:propertyDisjointWith",
	},
	DifferentFrom: {
		key: "differentFrom", title: "Different from", reverse: DifferentFrom, traits: LeadsToTerm | TwoEnded,
		predicates: "owl:differentFrom",
	},
	DisjointUnion: {
		key: "disjointUnion", title: "Disjoint union of", traits: LeadsToTerm | Unordered, implies: Class,
		predicates: "owl:disjointUnionOf",
	},
	Chain: {
		key: "chain", title: "Property chain", traits: LeadsToTerm, implies: Property,
		predicates: "owl:propertyChainAxiom",
	},
	Key: {
		key: "key", title: "Key", traits: LeadsToTerm | Unordered, implies: Class, predicates: "owl:hasKey",
	},
	Axioms: {key: "axioms", title: "Rules and axioms"},
	TargetClass: {
		key: "targetClass", title: "Target class", reverse: TargetOf,
		traits: LeadsToTerm, implies: Shape, ends: Ends{0, classOrDatatype}, predicates: "sh:targetClass",
	},
	TargetOf: {key: "targetOf", title: "Target of"},
	PropertyShape: {
		key: "propertyShape", title: "Properties", traits: LeadsToTerm, implies: Shape, predicates: "sh:property",
	},

	InstanceOf: {
		key: "instanceOf", title: "Instance of", reverse: Instances,
		traits: LeadsToTerm, ends: Ends{0, classOrDatatype}, predicates: "rdf:type",
	},
	Instances: {key: "instances", title: "Instances"},
	MemberOf: {
		key: "memberOf", title: "Member of", reverse: Members,
		traits: LeadsToTerm | TwoEnded, ends: Ends{0, EncodingScheme | ConceptScheme | Collection},
		predicates: "dcam:memberOf",
	},
	Members: {
		key: "members", title: "Members", reverse: MemberOf, traits: LeadsToTerm | TwoEnded,
		predicates: "skos:member rdfs:member",
	},
	OrderedMembers: {
		key: "orderedMembers", title: "Members, in order", traits: LeadsToTerm, implies: Collection,
		predicates: "skos:memberList",
	},
	InScheme: {
		key: "inScheme", title: "In scheme", implies: Concept, ends: Ends{0, ConceptScheme},
		predicates: "skos:inScheme",
	},
	TopConceptOf: {
		key: "topConceptOf", title: "Top concept of", reverse: TopConcepts,
		traits: TwoEnded, implies: Concept, ends: Ends{Concept, ConceptScheme}, predicates: "skos:topConceptOf",
	},
	TopConcepts: {
		key: "topConcepts", title: "Top concepts", reverse: TopConceptOf,
		traits: LeadsToTerm | TwoEnded, implies: ConceptScheme, ends: Ends{ConceptScheme, Concept},
		predicates: "skos:hasTopConcept",
	},

	ExactMatch: {
		key: "exactMatch", title: "Exact match", reverse: ExactMatch, traits: match, predicates: "skos:exactMatch",
	},
	CloseMatch: {
		key: "closeMatch", title: "Close match", reverse: CloseMatch, traits: match, predicates: "skos:closeMatch",
	},
	BroadMatch: {
		key: "broadMatch", title: "Broader match", reverse: NarrowMatch, traits: match | Ancestry,
		predicates: "skos:broadMatch",
	},
	NarrowMatch: {
		key: "narrowMatch", title: "Narrower match", reverse: BroadMatch, traits: match | Descent,
		predicates: "skos:narrowMatch",
	},
	RelatedMatch: {
		key: "relatedMatch", title: "Related match", reverse: RelatedMatch, traits: match,
		predicates: "skos:relatedMatch",
	},
	UsedBy: {key: "usedBy", title: "Referred to by", traits: Documentation},
	SeeAlso: {
		key: "seeAlso", title: "See also", reverse: UsedBy, traits: Documentation | Phrase | Heritable,
		predicates: "rdfs:seeAlso",
	},

	Source: {
		key: "source", title: "Source", traits: record | Phrase, predicates: "dcterms:source dc:source",
	},
	HistoryNote: {
		key: "historyNote", title: "History note", traits: writing | record, predicates: "skos:historyNote",
	},
	ChangeNote: {
		key: "changeNote", title: "Change note", traits: writing | record | Editorial, predicates: "skos:changeNote",
	},
	EditorialNote: {
		key: "editorialNote", title: "Editorial note", traits: writing | record | Editorial,
		predicates: "skos:editorialNote obo:IAO_0000116",
	},

	Creator: {
		key: "creator", title: "Creator", traits: record | Phrase | Agent | Editorial,
		predicates: "dcterms:creator dc:creator foaf:maker schema:creator schema:author",
	},
	Contributor: {
		key: "contributor", title: "Contributor", traits: record | Phrase | Agent | Editorial,
		predicates: "dcterms:contributor dc:contributor schema:contributor",
	},
	Publisher: {
		key: "publisher", title: "Publisher", traits: record | Phrase | Agent | Editorial,
		predicates: "dcterms:publisher dc:publisher schema:publisher",
	},
	License: {
		key: "license", title: "Licence", traits: record | Phrase,
		predicates: "dcterms:license cc:license schema:license",
	},
	Rights: {
		key: "rights", title: "Rights", traits: record | Phrase, predicates: "dcterms:rights dc:rights",
	},
	Citation: {key: "citation", title: "Cite as", traits: record | Phrase},
	Version: {
		key: "version", title: "Version", traits: record | Phrase | Editorial, predicates: "owl:versionInfo schema:version",
	},
	VersionIRI: {
		key: "versionIRI", title: "This version", traits: record, predicates: "owl:versionIRI",
	},
	PreviousVersion: {
		key: "previousVersion", title: "Previous version", traits: record, predicates: "owl:priorVersion",
	},
	Imports: {key: "imports", title: "Imports", traits: record, predicates: "owl:imports"},
	Status: {
		key: "status", title: "Status", traits: record,
		predicates: "vs:term_status adms:status bibo:status euvoc:status reg:status",
	},
	Deprecation: {key: "deprecated", title: "Deprecated", traits: record | Editorial, predicates: "owl:deprecated"},
	Created: {
		key: "created", title: "Date created", traits: record | Date | Editorial, predicates: "dcterms:created",
	},
	Issued: {key: "issued", title: "Date issued", traits: record | Date | Editorial, predicates: "dcterms:issued"},
	Modified: {
		key: "modified", title: "Date modified", traits: record | Date | Editorial, predicates: "dcterms:modified",
	},
	DefinedBy: {key: "definedBy", title: "Defined by", traits: record | Editorial, predicates: "rdfs:isDefinedBy"},
}

// Key returns the relation's stable name; that of Other is empty.
func (r Relation) Key() string { return relations[r].key }

// Title returns the relation's heading in English; that of Other is empty.
func (r Relation) Title() string { return relations[r].title }

// Reverse returns the relation as seen from its object, or Other if it has no name there.
func (r Relation) Reverse() Relation { return relations[r].reverse }

// Traits returns all that holds of the relation, whichever predicate states it.
func (r Relation) Traits() Traits { return relations[r].traits }

// Is reports whether the relation has any of some traits.
func (r Relation) Is(wanted Traits) bool { return r.Traits().Has(wanted) }

// Relations returns every relation but Other, in order.
func Relations() []Relation {
	var all []Relation
	for r := Other + 1; r < relationCount; r++ {
		all = append(all, r)
	}
	return all
}
