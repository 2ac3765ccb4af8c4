//! The makers' character charts. They are model-labelled: a language model chose the Unicode
//! character for each shape, and no person has checked the result.

/// Each string holds sixteen codes. U+FFFD is a shape that Unicode lacks, or that is not known.
#[derive(Debug)]
pub struct Chart([&'static str; 16]);

impl Chart {
    pub fn character(&self, code: u8) -> char {
        let mut row = self.0[usize::from(code >> 4)].chars();
        row.nth(usize::from(code & 0x0F)).unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}

const UNKNOWN: &str = "";

pub const A00: Chart = Chart([
    UNKNOWN,
    "                ",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "                ",
    "                ",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "αäβεμσρg√�jˣ¢£ñö",
    "pqθ∞ΩüΣπ�y千万円÷ █",
]);

pub const A02: Chart = Chart([
    UNKNOWN,
    "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~⌂",
    "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    "°±²³₧µ¶·ω¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
]);

pub const CYRILLIC: Chart = Chart([
    UNKNOWN,
    "                ",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¢]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz���↵�",
    "                ",
    "                ",
    "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    "ЮЯбвгёжзийклмнпт",
    "чшъыьэюя«»„”№¿ƒ£",
    "�������ⅠⅡ↑↓⇤⇥��·",
    "ДЦЩдфцщ´¨˜éçĳ🔔◌○",
    "¼⅓½¾���������§¶█",
]);

pub const ST7066U_0B: Chart = Chart([
    UNKNOWN,
    "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫�∼²³",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~⌂",
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜñÑªº¿",
    "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    "˙¨°`´½¼×÷≤≥«»≠√‾",
    "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
    "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    "βγδεζηθικλμνξπρσ",
    "τυχψω▼▶◀�↤�⇥▯▬��",
]);

/// Also ROM C of the US2066.
pub const ST7032: Chart = Chart([
    "⌠⌡∞∇↵↑↓→←┌┐└┘·®©",
    "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜñÑªº¿",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    "˙¨°`´½¼×÷≤≥«»≠√‾",
]);

/// Only the codes that are known. They are inferred from LCDproc's tables for this ROM.
pub const KS0073: Chart = Chart([
    UNKNOWN,
    "�������������^��",
    " !\"#¤%&'()*+,-./",
    "0123456789:;<=>?",
    "¡ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZÄÖÑÜ§",
    "¿abcdefghijklmno",
    "pqrstuvwxyzäöñüà",
    "°¹²³������½¼±��µ",
    UNKNOWN,
    "@£$¥èéùìòÇ�Øø���",
    "�¢����������ÆæßÉ",
    "����_ÈÊêç�����~�",
    UNKNOWN,
    "��Á�ÓÚÝáíóúýÔô��",
    "����������[\\]{|}",
]);

/// Only the codes that are known.
pub const US2066_A: Chart = Chart([
    UNKNOWN,
    "�������������^�█",
    " !\"#¤%&'()*+,-./",
    "0123456789:;<=>?",
    "¡ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZÄÖÑÜ§",
    "¿abcdefghijklmno",
    "pqrstuvwxyzäöñüà",
    "⁰¹²³⁴⁵⁶⁷⁸⁹½¼���µ",
    UNKNOWN,
    "@£$¥è�ùìòÇ�Øø���",
    "�¢����������Ææ�É",
    "����_ÈÊêç�����~�",
    UNKNOWN,
    "��Á�ÓÚÝáíóúýÔô��",
    "����������[\\]{|}",
]);

/// Only the codes that are known.
pub const US2066_B: Chart = Chart([
    UNKNOWN,
    "����£¿¡���������",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~�",
    "АБВГДЕЖЗИЙКЛМНОП",
    "РСТУФХЦЧШЩЪЫЬЭЮЯ",
    UNKNOWN,
    UNKNOWN,
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
]);
