// Package sitegen publishes RDF vocabularies as indexed, multilingual HTML specifications. It is
// the whole of the dcdocs command as a library: each verb is one function, which takes its options
// and returns the problems that it found in the input. [Load] gives a program the terms and the site
// without writing anything.
//
// A function's error is [ErrInput] if the input has errors, wraps [ErrUsage] if the options are
// wrong, and is anything else if the system failed. Nothing here makes a network request.
package sitegen
