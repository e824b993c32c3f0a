/** A label in English: what it is about, an event, and a word for "date" on either side. */
const english = (event: string): string =>
  `(the|this)?(domain(name|record)?|record|entry|registry|registration)?(was)?(date(of)?|timeof)?(${event})(date|time|datetime|timestamp)?(on|at|since)?(utc|gmt)?`;

/** A label in a language that puts its word for "date" first, as in `Fecha de registro`. */
const dateOf = (event: string): string =>
  `(fecha|dat[ae]|datum|tanggal|ngay|дата)?(de|di|da|d|dela|der)?(${event})(le|am|el|em|il|op|(del?|du|do)?domi?ai?ni?[oe]|домена)?`;

const whole = (...sources: string[]): RegExp => new RegExp(`^(?:${sources.join('|')})$`);

/**
 * Date labels are too many to list, but are built from few parts. These are tried on a label that is
 * not listed, in lower case and without spaces, punctuation or Latin accents.
 */
export const LABEL_FORMS = {
  created: whole(
    english(
      '(first|initial|original(ly)?)?(creat(ed?|ion)|regist(er(ed)?|ration)|activat(ed|ion))|commencement|(cr|reg|issued?)(?=date)',
    ),
    dateOf(
      'creacion|creado|creation|cree|criacao|criado|creazione|creato|crearii|alta|registr?o|registrado|registrazione|enregistrement|enregistre|inregistrarii|activacion|erstellt|angelegt|registriert|registrierung|aangemaakt|geregistreerd|rejestracji|utworzenia|registracije|registrace|registrasi|pendaftaran|đangky|регистрации|создания|создан|зарегистрирован|реєстрації|створення',
    ),
    '(registratie|registrierungs|erstellungs|registrerings)dat(um|o)|registrerad|registreret|skapad|oprettet',
    '(kayıt|olusturma)tarihi|(注册|註冊|创建|申請)(时间|時間|日期)|登録日|登録年月日',
  ),
  updated: whole(
    english('(last|latest)?(updated?|modif(ied|y|ication)|changed?|edited)'),
    dateOf(
      '(ultima|derniere|letzte|ostatnia)?(actualizacion|modificacion|atualizacao|alteracao|modification|miseajour|modifica|aggiornamento|anderung|geandert|modyfikacja)|modifie|gewijzigd|изменения|обновления',
    ),
    '(son)?guncellemetarihi|(最后)?(更新|修改)(时间|時間|日期|日)',
  ),
  expires: whole(
    english(
      'expir(es?|ed|y|ation|ing)|willexpire|(next)?renewal(due)?|(exp?|due)(?=date)|(valid|paid(up)?|billed|active|good|registered)(until|till?|to|thro?u(gh)?)',
    ),
    dateOf(
      'vencimi?ento|vence|expiracion|caducidad|expira|expiracao|validade|expiration|expire|echeance|scadenza|expirarii|wygasniecia|isteka|expirace|kadaluarsa|kedaluwarsa|berakhir|hethan|окончания(регистрации)?|истечения|закінчення',
    ),
    '(ablauf|verloop|verval|utgangs|udløbs)dat(um|o)|gultigbis|geldigtot|validohasta|(оплачен|действителен|действует)до',
    '(bitis|sonkullanma)tarihi|(到期|过期|過期)(时间|時間|日期|日)|만료일',
  ),
};
