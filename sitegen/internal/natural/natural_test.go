package natural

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
