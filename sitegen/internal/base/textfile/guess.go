package textfile

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// codePage is a legacy encoding that a file may be in without saying so.
type codePage struct {
	name      string // as iconv knows it
	use       string
	encoding  encoding.Encoding
	alphabets string // for each language, between spaces, its frequent letters beyond ASCII
}

const (
	western  = "éèêàçôîûùâëïœ äöüß áéíóúñü ãõçáéíóúâêôà àèéìòù åäöé æøåé áðéíóúþæö àèéíïòóúç"
	central  = "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľĺňóôšťúýž áéíóöőúüű čćđšž ăâîşţ"
	cyrillic = "оеаинтсрвлкмдпуяі"
	kana     = "のにはをたがでてとしれさあいうえおかきくけこすせそちつなまみめもやよらりるわんっーアイウクスタトラリルレンシデプ語名前日本作成者"
)

// codePages returns the candidates. The earlier wins a tie, so the most used come first.
func codePages() []codePage {
	return []codePage{
		{"windows-1252", "Western European", charmap.Windows1252, western},
		{"windows-1250", "Central European", charmap.Windows1250, central},
		{"ISO-8859-2", "Central European", charmap.ISO8859_2, central},
		{"windows-1254", "Turkish", charmap.Windows1254, "çğıİöşü"},
		{"windows-1257", "Baltic", charmap.Windows1257, "ąčęėįšųūž āčēģīķļņšūž äõöüšž"},
		{"macintosh", "Western European, Mac", charmap.Macintosh, western},
		{"IBM850", "Western European, DOS", charmap.CodePage850, western},
		{"windows-1251", "Cyrillic", charmap.Windows1251, cyrillic},
		{"KOI8-R", "Cyrillic", charmap.KOI8R, cyrillic},
		{"IBM866", "Cyrillic, DOS", charmap.CodePage866, cyrillic},
		{"windows-1253", "Greek", charmap.Windows1253, "αοιετσνηυρπκμλςίόάέή"},
		{"windows-1255", "Hebrew", charmap.Windows1255, "יוהלארתבמשנםע"},
		{"windows-1256", "Arabic", charmap.Windows1256, "اليمونرتبةعدفهس"},
		{"windows-874", "Thai", charmap.Windows874, "านรอกเงมยลวดทสต่้ัีิ"},
		{"Shift_JIS", "Japanese", japanese.ShiftJIS, kana},
		{"EUC-JP", "Japanese", japanese.EUCJP, kana},
		{"EUC-KR", "Korean", korean.EUCKR, "이다의는에을를하한고가로지기사서은도리자수대인정시있어일적명된원제목용"},
		{"GB18030", "Simplified Chinese", simplifiedchinese.GB18030, "的一是不了在有中为和用以个或等对于这资源名称文本类型标题者内容述时间关系语言式可体定义其主要"},
		{"Big5", "Traditional Chinese", traditionalchinese.Big5, "的一是不了在有中為和用以個或等對於這資源名稱文本類型標題者內容述時間關係語言式可體定義其主要"},
	}
}

// guess returns the code page in which data reads most like words.
func guess(data []byte) codePage {
	sample := foreignWords(data)
	var best codePage
	bestScore := math.MinInt
	for _, page := range codePages() {
		if score := page.score(sample); score > bestScore {
			best, bestScore = page, score
		}
	}
	return best
}

// foreignWords gathers the first words that have a byte beyond ASCII, as all else reads the same
// in every candidate. No candidate has a byte below '0' inside a character.
func foreignWords(data []byte) []byte {
	const enough = 16 << 10
	var sample []byte
	start, foreign := 0, false
	for i := 0; i <= len(data) && len(sample) < enough; i++ {
		if i < len(data) && data[i] >= '0' {
			foreign = foreign || data[i] >= utf8.RuneSelf
			continue
		}
		if foreign {
			sample = append(append(sample, data[start:min(i, start+enough)]...), ' ')
		}
		start, foreign = i+1, false
	}
	return sample
}

// score rewards characters that suit their neighbours, and more so the letters of one language.
func (page codePage) score(sample []byte) int {
	decoded, _ := page.encoding.NewDecoder().Bytes(sample) // these decoders replace, and never fail
	text := []rune("  " + string(decoded) + " ")
	alphabets := strings.Fields(page.alphabets)
	frequent := make([]int, len(alphabets))
	total := 0
	for i, r := range text {
		if r < utf8.RuneSelf {
			continue
		}
		points := plausibility(text[i-2], text[i-1], r, text[i+1])
		total += points
		for j, alphabet := range alphabets {
			if points > 0 && (strings.ContainsRune(alphabet, r) || strings.ContainsRune(alphabet, unicode.ToLower(r))) {
				frequent[j] += points
			}
		}
	}
	return total + slices.Max(frequent)
}

// plausibility rates a character beyond ASCII among its neighbours, per byte that it takes.
func plausibility(earlier, before, r, after rune) int {
	switch {
	case !unicode.IsGraphic(r) && r != '\u00AD' || r == utf8.RuneError:
		return -10
	case r >= '\uFF61' && r <= '\uFF9F': // half-width katakana: rare, but most bytes read as such
		return -1
	case r >= '\u3000':
		if isLatin(before) || isLatin(after) {
			return 0
		}
		if max(before, after) < utf8.RuneSelf {
			return 1
		}
		return 5
	case !unicode.IsLetter(r) && !unicode.IsMark(r) || strings.ContainsRune("ªºµƒˆˇ", r):
		return symbolPlausibility(before, r, after)
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return -4
	case !isLatin(r) && (isLatin(before) || isLatin(after)):
		return -4
	case strings.ContainsRune("ךםןףץςة", r) && unicode.IsLetter(after): // these only end a word
		return -4
	case isLatin(r) && min(earlier, before) >= utf8.RuneSelf:
		return -2
	case unicode.IsUpper(r) && (unicode.IsUpper(before) || !unicode.IsLetter(after)):
		return 1
	case !isLatin(r) && !unicode.IsLetter(before) && !unicode.IsLetter(after):
		return 1
	}
	return 2
}

func symbolPlausibility(before, r, after rune) int {
	inWord := unicode.IsLetter(before) && unicode.IsLetter(after)
	switch {
	case r == '’' && (before < utf8.RuneSelf || !inWord), strings.ContainsRune("–—\u00A0", r):
		return 4
	case inWord:
		return -4
	case strings.ContainsRune("‘“„«¿¡", r) && !unicode.IsLetter(before),
		strings.ContainsRune("”“»…®™²³،؛؟", r) && before != ' ' && !unicode.IsLetter(after),
		strings.ContainsRune("©°€£¥§•·±×½¼¾«»", r) && !unicode.IsLetter(before) && !unicode.IsLetter(after),
		strings.ContainsRune("°µºª", r) && max(before, after) < utf8.RuneSelf:
		return 4
	}
	return -1
}

func isLatin(r rune) bool { return r < '\u0250' && unicode.IsLetter(r) }
