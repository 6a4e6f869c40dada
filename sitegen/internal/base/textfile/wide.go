package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"
)

// wideForm is UTF-16 or UTF-32 in one byte order.
type wideForm struct {
	width int // of a unit, in bytes
	order binary.ByteOrder
}

func (f wideForm) String() string { return fmt.Sprintf("UTF-%d", f.width*8) }

func (f wideForm) unit(data []byte) rune {
	if f.width == 2 {
		return rune(f.order.Uint16(data))
	}
	return rune(f.order.Uint32(data))
}

// wideFormOf knows a wide form by its mark, or else by the zero bytes that pad ASCII.
func wideFormOf(data []byte) (wideForm, bool) {
	head := data[:min(len(data), 1024)]
	forms := []wideForm{{4, binary.LittleEndian}, {4, binary.BigEndian}, {2, binary.LittleEndian}, {2, binary.BigEndian}}
	for _, form := range forms {
		if len(head) >= form.width && form.unit(head) == '\uFEFF' {
			return form, true
		}
	}
	if bytes.IndexByte(head, 0) < 0 {
		return wideForm{}, false
	}
	best, bestShare := wideForm{}, 0
	for _, form := range forms {
		if share := form.asciiBytes(head); share > bestShare {
			best, bestShare = form, share
		}
	}
	return best, bestShare > 0
}

// asciiBytes counts the bytes that are ASCII text in this form; 0 says that the form does not fit.
func (f wideForm) asciiBytes(head []byte) int {
	ascii, lineEnds := 0, 0
	for i := 0; i+f.width <= len(head); i += f.width {
		switch r := f.unit(head[i:]); {
		case r == '\n' || r == '\r':
			lineEnds++
			ascii += f.width
		case r == '\t' || r >= ' ' && r <= '~':
			ascii += f.width
		case r < ' ' || r > utf8.MaxRune:
			return 0
		}
	}
	if lineEnds == 0 && ascii < len(head)/2 {
		return 0
	}
	return ascii
}

// decode returns the text up to the first fault, which the library's decoders would paper over.
func (f wideForm) decode(data []byte) (text []byte, whole bool) {
	text = make([]byte, 0, len(data)/f.width+len(data)/16)
	for len(data) >= f.width {
		r := f.unit(data)
		data = data[f.width:]
		if f.width == 2 && utf16.IsSurrogate(r) && len(data) >= 2 {
			if r, data = utf16.DecodeRune(r, f.unit(data)), data[2:]; r == utf8.RuneError {
				return text, false
			}
		}
		if !utf8.ValidRune(r) {
			return text, false
		}
		text = utf8.AppendRune(text, r)
	}
	return text, len(data) == 0
}
