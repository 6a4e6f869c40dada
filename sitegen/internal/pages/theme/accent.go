package theme

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

// colour is red, green and blue, each from 0 to 255.
type colour [3]float64

// The least favourable backgrounds of static/site.css, on which links must still be legible.
var lightSurface, darkSurface = parseColour("#f4f2ec"), parseColour("#20252b")

// minContrast is what WCAG asks of text at level AA, with a little to spare for rounding.
const minContrast = 4.6

// accentRules returns the CSS that sets the configured accent in both colour schemes.
func accentRules(t project.Theme) string {
	rules := ""
	if t.Accent != "" {
		rules += fmt.Sprintf("\n@media not (prefers-color-scheme:dark){:root{--accent:%s}}", legible(t.Accent, lightSurface, 0))
	}
	if dark := cmp.Or(t.AccentDark, t.Accent); dark != "" {
		rules += fmt.Sprintf("\n@media screen and (prefers-color-scheme:dark){:root{--accent:%s}}", legible(dark, darkSurface, 255))
	}
	return rules
}

// legible moves a colour towards black or white until it stands out from a background.
func legible(hex string, background colour, towards float64) string {
	c := parseColour(hex)
	for contrast(c, background) < minContrast {
		for i := range c {
			c[i] += (towards - c[i]) / 32
		}
	}
	return fmt.Sprintf("#%02x%02x%02x", int(math.Round(c[0])), int(math.Round(c[1])), int(math.Round(c[2])))
}

// parseColour reads "#rgb" or "#rrggbb", which the configuration has checked.
func parseColour(hex string) colour {
	var c colour
	width := (len(hex) - 1) / 3
	for i := range c {
		value, _ := strconv.ParseUint(hex[1+i*width:][:width], 16, 8)
		if c[i] = float64(value); width == 1 {
			c[i] *= 17
		}
	}
	return c
}

func contrast(a, b colour) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

func (c colour) luminance() float64 {
	total := 0.0
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		if v := c[i] / 255; v <= 0.04045 {
			total += weight * v / 12.92
		} else {
			total += weight * math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return total
}
