// The words that label values in English, German, French, Spanish, Portuguese, Italian, Japanese, Chinese
// and Korean. Commas separate them. Case, accents and spaces do not matter.

/** "Name" alone, which things have too. */
export const ANY_NAME = 'name, nom, nombre, nome, 名前, 名称, 名稱, 이름, 명, 名';

export const PERSON_NAME = `full name, first name, last name, given name, family name, middle name, maiden name,
  surname, forename, legal name, preferred name, display name, real name, name on card, fname, lname, vorname,
  nachname, familienname, geburtsname, vollständiger name, voller name, anzeigename, prénom, nom de famille,
  nom complet, nom de naissance, nom d'usage, apellido, apellidos, nombres, nombre completo, nombre de pila,
  sobrenome, apelido, nome completo, primeiro nome, último nome, nome próprio, cognome, nominativo, 氏名, お名前, 姓名,
  姓, 名字, 苗字, フリガナ, ふりがな, フルネーム, 宛名, 全名, 姓氏, 성명, 성함, 성, 실명`;

/** What a person is to the page. The value may also be a company or a login. */
export const PERSON_ROLE = `customer, client, contact, contact person, user, member, employee, patient, owner, author,
  recipient, sender, assignee, assigned to, reporter, requester, requested by, created by, guest, passenger,
  student, buyer, holder, cardholder, account holder, person, applicant, candidate, manager, agent, subscriber,
  tenant, beneficiary, payee, attendee, driver, spouse, bill to, billed to, ship to, kunde, kunden, kundin, kontakt,
  kontaktperson, ansprechpartner, ansprechpartnerin, benutzer, mitglied, mitarbeiter, empfänger, absender, inhaber,
  kontoinhaber, karteninhaber, besitzer, autor, gast, cliente, utilisateur, membre, employé, salarié, destinataire,
  expéditeur, titulaire, propriétaire, auteur, responsable, contacto, usuario, miembro, empleado, paciente,
  destinatario, remitente, titular, propietario, persona, contato, utilizador, membro, funcionário, remetente,
  responsável, contatto, utente, dipendente, paziente, mittente, titolare, intestatario, referente, autore, 顧客, お客様,
  担当者, 会員, 社員, 従業員, 患者, 受取人, 注文者, 契約者, 名義, 名義人, 利用者, 客户, 客戶, 顾客, 联系人, 收件人, 收货人, 员工, 会员,
  负责人, 持卡人, 用户, 고객, 담당자, 회원, 직원, 환자, 수령인, 받는 사람, 받는 분, 주문자, 예금주, 사용자`;

export const ADDRESS = `address, addr, street, address line, residence, postcode, post code, postal code, zip, zip code,
  adresse, anschrift, straße, strasse, str, hausnummer, wohnsitz, plz, postleitzahl, rue, domicile, code postal, dirección,
  domicilio, calle, código postal, endereço, morada, rua, logradouro, cep, indirizzo, via, residenza, cap, 住所, 現住所,
  所在地, 番地, お届け先, 配送先, 郵便番号, 地址, 住址, 街道, 邮编, 邮政编码, 주소, 배송지, 거주지, 우편번호`;

export const BIRTH_DATE = `date of birth, birth date, birthday, birth, born, born on, dob, bday, geburtsdatum, geburtstag,
  geboren, geboren am, geb, geb am, geb datum, date de naissance, naissance, né le, née le, anniversaire,
  fecha de nacimiento, nacimiento, f nacimiento, fecha nac, nacido el, cumpleaños, data de nascimento, nascimento,
  data nasc, nascido em, aniversário, data di nascita, nascita, nato il, nata il, compleanno, 生年月日, 誕生日, 出生日期,
  出生年月, 出生年月日, 出生日, 生日, 생년월일, 생일, 출생일`;

export const PHONE = `phone, telephone, tel, mobile, cell, cellphone, fax, landline, whatsapp, contact number, telefon,
  handy, mobil, rufnummer, festnetz, telefax, portable, teléfono, móvil, celular, tfno, tlf, telefone, telemóvel, fone,
  cellulare, recapito telefonico, 電話, 携帯, 連絡先, 电话, 手机, 手機, 联系方式, 전화, 휴대폰, 휴대전화, 핸드폰, 연락처`;

export const PASSWORD = `password, passwd, pwd, pw, passphrase, passcode, passwort, kennwort, zugangscode, mot de passe,
  mdp, code secret, contraseña, clave, clave de acceso, senha, palavra-passe, parola d'ordine, parola d'accesso,
  パスワード, 暗証番号, 密码, 密碼, 口令, 비밀번호, 암호, 패스워드`;

/** Words that may stand before or after a label without changing what it labels. */
export const QUALIFIER = `your, the, of, and, s, no, nr, n, number, full, home, work, office, business, private, personal,
  primary, secondary, main, billing, shipping, delivery, mailing, postal, residential, current, new, old, temporary,
  temp, initial, default, confirm, repeat, emergency, account, login, admin, database, db, wifi, optional, required,
  ihr, ihre, dein, des, der, und, nummer, privat, geschäftlich, liefer, rechnungs, wohn, post, neues, altes, aktuelles,
  temporäres, start, bestätigen, wiederholen, notfall, wlan, votre, de, du, d, et, numéro, facturation, livraison,
  postale, fixe, personnel, professionnel, nouveau, actuel, temporaire, provisoire, confirmer, le, urgence, su, tu, del, y,
  envío, entrega, facturación, fijo, particular, nueva, actual, temporal, confirmar, seu, sua, do, da, e, cobrança,
  residencial, comercial, nova, atual, temporária, provisória, di, tuo, spedizione, fatturazione, consegna, fisso, nuova,
  attuale, temporanea, conferma, completo, completa, ご, お, の, 番号, 自宅, 請求先, 新しい, 現在の, 仮, 初期, 確認, ログイン, 必須,
  緊急, 号码, 號碼, 号, 联系, 收货, 家庭, 详细, 通讯, 账单, 居住, 真实, 新, 初始, 临时, 登录, 确认, 번호, 자택, 집, 배송, 상세, 도로명,
  새, 임시, 현재, 초기, 확인`;

/** Labels that come with people, and so tell that a "Name" beside them is a person's. */
export const ABOUT_PEOPLE = `email, mail, email address, email adresse, adresse email, courriel, correo, correo electrónico,
  role, job, job title, department, gender, age, username, nationality, last login, rolle, abteilung, beruf, geschlecht,
  alter, benutzername, poste, fonction, sexe, nom d'utilisateur, rol, cargo, puesto, departamento, edad, nombre de usuario,
  função, idade, nome de usuário, ruolo, reparto, età, nome utente, メール, メールアドレス, Eメール, 役職, 部署, 性別, 年齢, ユーザー名,
  邮箱, 电子邮件, 电子邮箱, 职位, 部门, 性别, 年龄, 角色, 用户名, 이메일, 직책, 직급, 부서, 성별, 나이, 역할`;

/** Labels that come with products and files. */
export const ABOUT_THINGS = `product, item, article, file, folder, document, project, package, price, unit price, sku, stock,
  in stock, inventory, quantity, qty, size, modified, last modified, date modified, version, category, brand, material,
  colour, color, weight, model, produkt, produkte, artikel, datei, dateien, preis, bestand, lagerbestand, menge, größe,
  geändert, kategorie, marke, farbe, produit, fichier, prix, quantité, taille, modifié, catégorie, marque, producto, artículo,
  archivo, precio, cantidad, existencias, tamaño, modificado, categoría, marca, produto, arquivo, ficheiro, preço, quantidade,
  estoque, tamanho, prodotto, prodotti, articolo, prezzo, quantità, dimensione, modificato, 商品, 製品, 品, ファイル, 価格, 単価,
  在庫, 数量, サイズ, カテゴリ, 更新日, 产品, 文件, 价格, 单价, 库存, 大小, 类别, 分类, 修改日期, 상품, 제품, 파일, 가격, 단가, 재고, 수량, 크기, 카테고리`;

/** Other common labels. Knowing them tells a row of headings from a label with its value. */
export const NEUTRAL = `id, status, state, type, date, created, updated, joined, member since, since, plan, total, amount,
  balance, order, order date, invoice, reference, ticket, note, comment, description, action, title, subject, company,
  organisation, organization, team, city, country, region, language, website, ip, ip address, ipv, mac address, iban, card,
  host, server, service, priority, datum, erstellt, typ, tarif, betrag, summe, bestellung, bestell, rechnung, notiz, bemerkung,
  beschreibung, aktion, firma, unternehmen, stadt, ort, land, sprache, statut, état, montant, commande, facture, remarque,
  forfait, société, entreprise, ville, pays, langue, estado, fecha, tipo, importe, pedido, factura, nota, descripción,
  acciones, empresa, ciudad, país, idioma, data, plano, valor, fatura, descrição, ações, cidade, stato, piano, importo, totale,
  ordine, fattura, descrizione, azioni, azienda, città, paese, lingua, 状態, ステータス, 日付, 登録日, プラン, 金額, 合計, 注文, 備考,
  メモ, 会社, 市区町村, 都道府県, 国, 状态, 日期, 注册日期, 套餐, 金额, 订单, 编号, 备注, 操作, 公司, 城市, 国家, 상태, 날짜, 가입일, 요금제,
  금액, 주문, 비고, 메모, 회사, 도시, 국가, 아이디`;
