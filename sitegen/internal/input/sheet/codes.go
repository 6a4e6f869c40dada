package sheet

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

const months = `(?i:jan|feb|fév|mar|mär|mrz|apr|avr|abr|may|mai|jun|jui|jul|` +
	`aug|aoû|ago|sep|oct|okt|nov|dec|dez|déc|dic|ene)`

// What a spreadsheet makes of codes such as 1-3, MARCH1 or 12E3, as it saves them in a CSV file.
var (
	savedDate = regexp.MustCompile(`^(\d{1,2}[-./ ] ?` + months + `[a-z]?\.?([-./ ]\d{2,4})?|` + months + `[-. ]\d\d|` +
		`\d{1,2}[./-]\d{1,2}[./-](19|20)\d\d|(19|20)\d\d[/-]\d\d[/-]\d\d)$`)
	savedNumber = regexp.MustCompile(`^\d([.,]\d+)?E[+-]\d+$`)
	zeroFilled  = regexp.MustCompile(`^0\d+$`)
)

// checkCodes reports the names and notations that a spreadsheet has likely changed as they were typed.
func (r *reader) checkCodes() {
	for i, column := range r.columns {
		if column.role >= iriRole && column.role <= nameRole || column.role == notationRole && column.datatype == "" {
			r.checkCodeColumn(i)
		}
	}
}

func (r *reader) checkCodeColumn(column int) {
	var cells []tablerdf.Cell
	dates, filledWidth := 0, 0
	for i := range r.Rows {
		if c := (tablerdf.Cell{Row: &r.Rows[i], Column: column}); c.Text() != "" {
			if cells = append(cells, c); savedDate.MatchString(c.Text()) {
				dates++
			} else if zeroFilled.MatchString(c.Text()) {
				filledWidth = max(filledWidth, len(c.Text()))
			}
		}
	}
	const hint = "format the column as text, and type the code again"
	for _, c := range cells {
		switch number, isNumber := c.Row.Numbers[column]; {
		case number.IsDate:
			r.Warnf(c, "table-converted", hint, "the spreadsheet has turned this code into the date %s", c.Text())
		case savedDate.MatchString(c.Text()) && (dates < len(cells) || strings.ContainsFunc(c.Text(), unicode.IsLetter)):
			r.Warnf(c, "table-converted", hint, "%q looks like a code that was turned into a date", c.Text())
		case savedNumber.MatchString(c.Text()):
			r.Warnf(c, "table-converted", hint, "%q looks like a code that was turned into a number", c.Text())
		case isNumber && (strings.Contains(number.Value, ".") || len(c.Text()) < filledWidth || len(number.Value) > 15):
			r.Warnf(c, "table-converted", hint,
				"the spreadsheet holds this code as the number %s, and may have changed its digits", c.Text())
		}
	}
}
