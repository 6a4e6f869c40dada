package rdf

// Namespaces that dcdocs knows the meaning of.
const (
	RDF        = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	RDFS       = "http://www.w3.org/2000/01/rdf-schema#"
	XSD        = "http://www.w3.org/2001/XMLSchema#"
	OWL        = "http://www.w3.org/2002/07/owl#"
	SKOS       = "http://www.w3.org/2004/02/skos/core#"
	SKOSXL     = "http://www.w3.org/2008/05/skos-xl#"
	SHACL      = "http://www.w3.org/ns/shacl#"
	DC         = "http://purl.org/dc/elements/1.1/"
	DCTerms    = "http://purl.org/dc/terms/"
	DCAM       = "http://purl.org/dc/dcam/"
	DCMIType   = "http://purl.org/dc/dcmitype/"
	FOAF       = "http://xmlns.com/foaf/0.1/"
	PROV       = "http://www.w3.org/ns/prov#"
	Schema     = "https://schema.org/"
	SchemaHTTP = "http://schema.org/"
	OBO        = "http://purl.obolibrary.org/obo/"
	OBOInOWL   = "http://www.geneontology.org/formats/oboInOwl#"
	VANN       = "http://purl.org/vocab/vann/"
	VOAF       = "http://purl.org/vocommons/voaf#"
	VS         = "http://www.w3.org/2003/06/sw-vocab-status/ns#"
	VCard      = "http://www.w3.org/2006/vcard/ns#"
	ADMS       = "http://www.w3.org/ns/adms#"
	CC         = "http://creativecommons.org/ns#"
	SWRL       = "http://www.w3.org/2003/11/swrl#"
)

// The IRIs that syntaxes abbreviate.
const (
	Type  = RDF + "type"
	First = RDF + "first"
	Rest  = RDF + "rest"
	Nil   = RDF + "nil"
)

// CommonPrefixes returns the usual names of widely used namespaces, for files that declare none.
func CommonPrefixes() []Prefix {
	return []Prefix{
		{"rdf", RDF}, {"rdfs", RDFS}, {"xsd", XSD}, {"owl", OWL}, {"skos", SKOS}, {"skosxl", SKOSXL},
		{"sh", SHACL}, {"dc", DC}, {"dcterms", DCTerms}, {"dcam", DCAM}, {"dcmitype", DCMIType},
		{"foaf", FOAF}, {"prov", PROV}, {"schema", Schema}, {"schema", SchemaHTTP}, {"sdo", SchemaHTTP},
		{"obo", OBO}, {"oboInOwl", OBOInOWL}, {"vann", VANN}, {"voaf", VOAF}, {"vs", VS},
		{"vcard", VCard}, {"adms", ADMS}, {"cc", CC}, {"swrl", SWRL},
		{"dcat", "http://www.w3.org/ns/dcat#"},
		{"org", "http://www.w3.org/ns/org#"},
		{"time", "http://www.w3.org/2006/time#"},
		{"void", "http://rdfs.org/ns/void#"},
		{"euvoc", "http://publications.europa.eu/ontology/euvoc#"},
		{"reg", "http://purl.org/linked-data/registry#"},
		{"bibo", "http://purl.org/ontology/bibo/"},
	}
}
