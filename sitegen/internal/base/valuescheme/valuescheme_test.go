package valuescheme

import "testing"

func judge(t *testing.T, is func(string) bool, good, bad []string) {
	t.Helper()
	for _, value := range good {
		if !is(value) {
			t.Errorf("%q is refused", value)
		}
		if is(value+"\n") || is(" "+value) {
			t.Errorf("%q is accepted with white space around it", value)
		}
	}
	for _, value := range append(bad, "") {
		if is(value) {
			t.Errorf("%q is accepted", value)
		}
	}
}

func TestIsW3CDTF(t *testing.T) {
	judge(t, IsW3CDTF, []string{
		"1997", "0800", "1997-07", "1997-07-16", "2000-02-29", "1997-07-16T19:20+01:00",
		"1997-07-16T19:20:30Z", "1997-07-16T23:59:59.45-05:30",
	}, []string{
		"97", "19970716", "1997-7-16", "1997-00", "1997-13", "1997-04-31", "1900-02-29", "16/07/1997",
		"1997-07-16T19:20", "1997-07-16T19Z", "1997-07-16 19:20Z", "1997-07-16T24:00Z", "1997-07T19:20Z",
		"1997-07-16T19:20:60Z", "1997-07-16T19:20+0100", "1997-07-16Z", "1997/1998", "١٩٩٧",
	})
}

func TestIsURI(t *testing.T) {
	judge(t, IsURI, []string{
		"http://example.org", "https://user:word@example.org:8080/a/b;c?d=e/f?#g", "urn:isbn:0451450523",
		"mailto:desk@example.org", "file:///etc/hosts", "http://[2001:db8::7]/c", "doi:10.1000/182",
		"https://example.org/K%C3%B6ln", "http://example.org//a", "http://example.org/ns#",
	}, []string{
		"example.org/a", "/a", "//example.org", "10.1000/182", "http://example.org/a b", "ISBN: 0451450523",
		"https://example.org/Köln", "http://example.org/100%", "http://example.org/#a#b", "1a:b",
		"http://example.org:port/", "http://[1.2.3.4]/", "http://[:::]/", "http://example.org/<a>", `C:\a`,
	})
}

func TestIsMediaType(t *testing.T) {
	judge(t, IsMediaType, []string{
		"text/html", "Text/HTML", "application/ld+json", "text/html; charset=UTF-8", "x-world/x-vrml",
		`application/vnd.ms-excel;name="a b"`, "font/woff2",
	}, []string{"html", "text", "text/", "/html", "txt/html", "text/*", "text/html/5", "text html", "text/html; charset", "text/html, text/css"})
}

func TestIsLanguageTag(t *testing.T) {
	judge(t, IsLanguageTag, []string{
		"en", "EN-gb", "iw", "tok", "zh-Hant-TW", "zh-yue-HK", "es-419", "de-CH-1901", "sl-rozaj-biske",
		"en-u-co-phonebk", "en-x-a", "x-default", "i-klingon", "en-GB-oed", "zh-min-nan", "art-lojban",
	}, []string{"e", "English", "en_GB", "en-", "-en", "en--GB", "en GB", "en,fr", "jp", "zz-GB", "en-a", "en-x", "de-419-DE", "en-abcdefghi", "123", "\u212Ao"})
}
