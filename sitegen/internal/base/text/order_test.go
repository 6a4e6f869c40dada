package text

import "testing"

func TestOrder(t *testing.T) {
	ordered := []string{"", "1", "1.2", "1.10", "002", "2", "9", "10", "2020-01-20", "A2", "A10", "a"}
	for i, a := range ordered {
		for _, b := range ordered[i+1:] {
			if Compare(a, b) >= 0 || Compare(b, a) <= 0 {
				t.Errorf("%q does not come before %q", a, b)
			}
		}
	}
}

func TestVersions(t *testing.T) {
	ordered := []string{"0.9", "v1.0", "1.2", "1.10", "2.0-beta.2", "2.0-rc1", "2.0rc2", "2.0", "2.0.1", "2008-01-14-draft", "2008-01-14", "2010-10-11"}
	for i, a := range ordered {
		for _, b := range ordered[i+1:] {
			if CompareVersions(a, b) >= 0 || CompareVersions(b, a) <= 0 {
				t.Errorf("%q does not come before %q", a, b)
			}
		}
	}
}
