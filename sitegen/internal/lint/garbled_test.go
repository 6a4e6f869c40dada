package lint

import "testing"

func TestGarbled(t *testing.T) {
	finder := newGarbleFinder()
	for _, test := range [][4]string{
		{"", "It doesnâ€™t.", "doesnâ€™t.", "doesn’t."},
		{"fr", "donnÃ© Ã\u00a0 lui", "donnÃ©", "donné"},
		{"fr", "Ã\u00a0 lui", "Ã\u00a0", "à"},
		{"ru", "РќР°Р·РІР°РЅРёРµ", "РќР°Р·РІР°РЅРёРµ", "Название"},
		{"ru", "Íàçâàíèå", "Íàçâàíèå", "Название"},
		{"ja", "æƒ…å\u00a0±", "æƒ…å\u00a0±", "情報"},
		{"es", "ACCIÃ“N", "ACCIÃ“N", "ACCIÓN"},
		{"fr-FR", "donné ŕ lui", "ŕ", "à"},
		{"no", "Ĺrstall", "Ĺrstall", "Årstall"},
		{"pl", "tytu³y", "tytu³y", "tytuły"},
		{"cs", "pøi", "pøi", "při"},
		{"tr", "baþlýk", "baþlýk", "başlık"},
		{"de", "f\uFFFDr", "f\uFFFDr", ""},
		{"en", "it\u0092s", "it\u0092s", ""},

		{"no", "Musikk av Dvořák og Čapek på øya"},
		{"pl", "10 m³ wody"},
		{"fr", "«CAFÉ» «\u00a0ÉTÉ\u00a0» à São Paulo, l’ÉTÉ…"},
		{"de", "„groß“ und „SÜß“, Maß…"},
		{"pt", "NÃO, IRMÃ”"},
		{"cs", "PŘÍLIŠ žluťoučký kůň, TĚŽKÝ, VÝŠKA, MŮŽE, Úžas"},
		{"sk", "ÚŽAS, MÔŽE, PÄŤ, VÄČŠÍ"},
		{"uk", "Ці Рівні. Ні, Ті, Сі, Від, Її, Дії, Цієї, Під"},
		{"ru", "Её, Всё, Сё, «Я», ВСЁ"},
		{"it", "però così"},
	} {
		if garbled, meant := finder.find(test[1], test[0]); garbled != test[2] || meant != test[3] {
			t.Errorf("in %q: %q for %q, want %q for %q", test[1], garbled, meant, test[2], test[3])
		}
	}
}
