package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// A small file can unzip to gigabytes, or put one cell at the far end of a million rows.
const (
	maxUnzipped = 256 << 20
	maxCells    = 20_000_000
)

var errTooLarge = fmt.Errorf("it holds more than %d MiB or %d cells", maxUnzipped>>20, maxCells)

func readWorkbook(name string, data []byte, header Header) ([]Sheet, diag.List) {
	all, err := sheetsOf(data, header)
	if err != nil {
		hint := "open it in a spreadsheet, and save it again as .xlsx or CSV"
		if errors.Is(err, errTooLarge) {
			hint = "split it, or save it as CSV"
		}
		return nil, diag.List{diag.Errorf(diag.Position{File: name}, "table-format", "cannot read the workbook: %v", err).WithHint("%s", hint)}
	}
	var sheets []Sheet
	var problems diag.List
	for _, whole := range all {
		sheet, found := header.cut(whole.Rows)
		isPreamble := func(r Row) bool { return header.Preamble != nil && header.Preamble(r.Cells) }
		if !found && slices.ContainsFunc(whole.Rows, isPreamble) {
			sheet.Above, found = whole.Rows, true
		}
		if sheet.Name, sheet.Place = whole.Name, name; len(all) > 1 {
			sheet.Place = name + "[" + whole.Name + "]"
		}
		if found {
			sheets = append(sheets, sheet)
		} else if slices.ContainsFunc(whole.Rows, func(r Row) bool { return len(r.Cells) > 1 }) { // not just instructions
			skipped := header.missing(sheet.Place)
			skipped.Severity, skipped.Message = diag.Warning, skipped.Message+", so the sheet is not read"
			problems.Add(skipped)
		}
	}
	if len(sheets) == 0 {
		return nil, diag.List{header.missing(name)}
	}
	return sheets, problems
}

// sheetsOf returns every sheet that has a cell, with all its rows.
func sheetsOf(data []byte, header Header) (sheets []Sheet, err error) {
	// excelize trusts the indexes that a workbook gives.
	defer func() {
		if recover() != nil {
			err = errors.New("it is damaged")
		}
	}()
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	room := maxCells
	for _, name := range book.GetSheetList() {
		rows, err := book.Rows(name)
		if err != nil {
			return nil, err
		}
		sheet := Sheet{Name: name}
		for number := 1; rows.Next(); number++ {
			cells, err := rows.Columns()
			if err != nil {
				return nil, err
			}
			if room -= len(cells) + 1; room < 0 {
				return nil, errTooLarge
			}
			sheet.Rows = appendRow(sheet.Rows, number, number, cells)
		}
		if err := errors.Join(rows.Error(), rows.Close()); err != nil {
			return nil, err
		}
		if header.Numbers {
			if err := findNumbers(book, sheet); err != nil {
				return nil, err
			}
		}
		if len(sheet.Rows) > 0 {
			sheets = append(sheets, sheet)
		}
	}
	return sheets, nil
}

// checkArchive unzips every part, as excelize reads a damaged one as far as it goes, in silence.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	room := uint64(maxUnzipped)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return errTooLarge
		}
		room -= part.UncompressedSize64
		content, err := part.Open() // it fails past the declared size
		if err != nil {
			return err
		}
		if _, err := io.Copy(io.Discard, content); err != nil {
			return err
		}
	}
	return nil
}

// WriteWorkbook writes rows as a workbook of one sheet, whose first row stays in view. Cells are
// formatted as text, so neither they nor what is typed into them becomes a formula or a date.
func WriteWorkbook(w io.Writer, rows [][]string, widths []float64) error {
	const sheet, textFormat = "Sheet1", 49
	book := excelize.NewFile()
	defer book.Close()
	style := excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}}
	plain, plainErr := book.NewStyle(&style)
	style.Font = &excelize.Font{Bold: true}
	bold, boldErr := book.NewStyle(&style)
	if err := errors.Join(plainErr, boldErr, book.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})); err != nil {
		return err
	}
	for i, width := range widths {
		column, err := excelize.ColumnNumberToName(i + 1)
		if err := errors.Join(err, book.SetColWidth(sheet, column, column, width), book.SetColStyle(sheet, column, plain)); err != nil {
			return err
		}
	}
	for y, row := range rows {
		for x, text := range row {
			if text = escapeCell(text); len(text) > excelize.TotalCellChars && len(utf16.Encode([]rune(text))) > excelize.TotalCellChars {
				return fmt.Errorf("a text in row %d is longer than the %d characters that a workbook's cell holds; use a catalog or CSV", y+1, excelize.TotalCellChars)
			}
			cell, err := excelize.CoordinatesToCellName(x+1, y+1)
			if err == nil && text != "" {
				err = book.SetCellStr(sheet, cell, text)
			}
			if err != nil {
				return err
			}
		}
	}
	if err := book.SetRowStyle(sheet, 1, 1, bold); err != nil {
		return err
	}
	return book.Write(w)
}

var unsafeInCell = regexp.MustCompile(`_x[0-9A-Fa-f]{4}|[\x00-\x08\x0B\x0C\x0E-\x1F]`)

// escapeCell spells what XML cannot hold as workbooks do, "_x001B_", and guards text that already
// looks like that. excelize undoes this as it reads, but does not do it as it writes.
// Its index of strings does, in capitals, so small letters keep two texts from passing for one.
func escapeCell(text string) string {
	return unsafeInCell.ReplaceAllStringFunc(text, func(found string) string {
		return fmt.Sprintf("_x%04x_%s", found[0], found[1:])
	})
}
