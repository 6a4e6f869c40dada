//go:build !linux

package output

// replace puts one file in the place of another, in one step.
func replace(from, to string) error { return rename(from, to) }
