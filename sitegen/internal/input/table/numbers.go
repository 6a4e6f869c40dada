package table

import (
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Number is a cell that a workbook holds as a number, and not as the text that was typed.
type Number struct {
	Value  string // without the cell's format
	IsDate bool
}

// findNumbers fills in the Numbers of a sheet's rows, and rewrites their dates.
func findNumbers(book *excelize.File, sheet Sheet) error {
	properties, err := book.GetWorkbookProps()
	if err != nil {
		return err
	}
	n := numberReader{book, sheet.Name, properties.Date1904 != nil && *properties.Date1904, map[int]bool{}}
	stored, err := book.Rows(sheet.Name)
	if err != nil {
		return err
	}
	for number, rows := 1, sheet.Rows; len(rows) > 0 && err == nil && stored.Next(); number++ {
		var values []string
		if values, err = stored.Columns(excelize.Options{RawCellValue: true}); err == nil && rows[0].Number == number {
			err, rows = n.readRow(&rows[0], values), rows[1:]
		}
	}
	return errors.Join(err, stored.Close())
}

type numberReader struct {
	book       *excelize.File
	sheet      string
	from1904   bool
	dateStyles map[int]bool
}

func (n numberReader) readRow(row *Row, values []string) error {
	for column, value := range values[:min(len(values), len(row.Cells))] {
		amount, err := strconv.ParseFloat(value, 64)
		if err != nil {
			continue
		}
		kind, err := n.book.GetCellType(n.sheet, row.CellName(column))
		if err != nil {
			return err
		}
		if kind != excelize.CellTypeNumber && kind != excelize.CellTypeUnset {
			continue
		}
		number := Number{Value: strconv.FormatFloat(amount, 'f', -1, 64)}
		if date, err := excelize.ExcelDateToTime(amount, n.from1904); err == nil && n.isDate(row.CellName(column)) {
			layout := "2006-01-02T15:04:05"
			if amount == math.Trunc(amount) {
				layout = time.DateOnly
			} else if amount < 1 {
				layout = time.TimeOnly
			}
			number = Number{date.Format(layout), true}
			row.Cells[column] = number.Value
		}
		if row.Numbers == nil {
			row.Numbers = map[int]Number{}
		}
		row.Numbers[column] = number
	}
	return nil
}

// formatText matches the parts of a number format that are no codes: quoted text, colours and locales.
var formatText = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)

func (n numberReader) isDate(cell string) bool {
	id, _ := n.book.GetCellStyle(n.sheet, cell) // without a style, it is a plain number
	isDate, known := n.dateStyles[id]
	if known {
		return isDate
	}
	if style, err := n.book.GetStyle(id); err == nil && style.CustomNumFmt != nil {
		isDate = strings.ContainsAny(formatText.ReplaceAllString(*style.CustomNumFmt, ""), "ymdhYMDH")
	} else if err == nil { // the built-in formats of dates and times, Western and East Asian
		f := style.NumFmt
		isDate = 14 <= f && f <= 22 || 27 <= f && f <= 36 || 45 <= f && f <= 47 || 50 <= f && f <= 58
	}
	n.dateStyles[id] = isDate
	return isDate
}
