//! From bytes to text.

use engmath::ErrorKind;
use engmath::dynamic::decode;

const TEXT: &str = "size = 5 µm²\nprice = 3 €\n";

#[test]
fn every_encoding_gives_the_same_text() {
    let windows = TEXT.replace('\n', "\r\n");
    for marked in [windows.clone(), format!("\u{feff}{windows}")] {
        let utf16 =
            |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [marked.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
        {
            assert_eq!(decode(&bytes).as_deref(), Ok(TEXT));
        }
    }
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        let bytes: Vec<u8> =
            format!("\u{feff}{TEXT}").chars().map(u32::from).flat_map(order).collect();
        assert_eq!(decode(&bytes).as_deref(), Ok(TEXT));
    }
    assert_eq!(decode(b"size = 5 \xb5m\xb2\rprice = 3 \x80\r").as_deref(), Ok(TEXT));
    assert_eq!(decode(b"Gr\xf6\xdfe").as_deref(), Ok("Größe"));
    assert_eq!(decode(b"").as_deref(), Ok(""));
}

#[test]
fn what_cannot_be_told_is_refused() {
    for (bytes, line, said) in [
        // "длина" in Windows-1251.
        (&b"a\n\xe4\xeb\xe8\xed\xe0 = 3"[..], 2, "cannot tell the encoding"),
        (b"a\nb\n\x81", 3, "0x81"),
        (b"\xc2\xb5m\n\xb5m", 2, "is UTF-8, but"),
        (b"\xff\xfea\x00b", 1, "UTF-16"),
        (b"\xff\xfe\x00\xd8a\x00", 1, "UTF-16"),
        (b"PK\x03\x04\x14\x00\x06\x07", 1, "not text"),
    ] {
        let error = decode(bytes).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::Encoding, Some(line)), "{error}");
        assert!(error.message().contains(said), "{error}");
    }
}
